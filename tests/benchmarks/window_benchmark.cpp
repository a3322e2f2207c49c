// How quickly the real window follows edits, on the example that it opens with. Run it on an idle
// machine, with a display or under Xvfb.
#include "core/fields/field_edits.h"
#include "core/tradeoff/history_fit/new_survey.h"
#include "ui/desktop/views/chart_view.h"
#include "ui/desktop/window/main_window.h"
#include "ui/desktop/window/workspace.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QFile>
#include <QStandardPaths>
#include <QThread>

#include <cstdio>
#include <ctime>

namespace {

using namespace pesca;

// Times every event that the loop delivers, and notes when the charts are painted.
class TimedApplication : public QApplication {
public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override {
        const bool outermost = thread() == QThread::currentThread() && depth_++ == 0;
        if (thread() == QThread::currentThread() && event->type() == QEvent::Paint &&
            receiver->parent() != nullptr && receiver->parent()->objectName() == watchedChart &&
            receiver->inherits("QCustomPlot"))
            ++chartPaints;
        if (thread() == QThread::currentThread() && event->type() == QEvent::Paint &&
            receiver->objectName() == "keyFigure")
            ++figurePaints;
        QElapsedTimer timer;
        timer.start();
        const bool handled = QApplication::notify(receiver, event);
        if (outermost)
            longestEventMs = std::max(longestEventMs, double(timer.nsecsElapsed()) / 1e6);
        if (thread() == QThread::currentThread())
            --depth_;
        return handled;
    }

    double longestEventMs = 0;
    QString watchedChart;
    int chartPaints = 0;
    int figurePaints = 0;

private:
    int depth_ = 0;
};

void runUntil(const std::function<bool()>& done) {
    QTimer heartbeat;
    heartbeat.start(1);
    while (!done())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

void runFor(int milliseconds) {
    const QDeadlineTimer end(milliseconds);
    runUntil([&] { return end.hasExpired(); });
}

void setField(Document& document, const QString& path, double value) {
    document.edit(withField(document.scenario(), path, value), path);
}

// As an event, so that its own cost is timed too.
void postEdit(Document& document, const QString& path, double value) {
    QTimer::singleShot(0, &document, [&document, path, value] { setField(document, path, value); });
}

void printTimes(const std::string& what, std::vector<double> times) {
    std::ranges::sort(times);
    std::printf("%s: median %.0f ms, worst %.0f ms\n", what.c_str(), times[times.size() / 2],
                times.back());
}

struct TimedChange {
    std::string name;
    const char* study = nullptr;
    const char* chart = nullptr;
    /// It must give another scenario in each round.
    std::function<void(int round)> make;
    int rounds = 21;
};

// Each change is undone before the next.
void timeChange(TimedApplication& application, MainWindow& window, const TimedChange& change) {
    window.workspace().showStudy(change.study);
    application.watchedChart = change.chart;
    StudyRunner& runner = window.workspace().currentRunner();
    const auto waitForPaint = [&] {
        const int paints = application.chartPaints;
        runUntil([&] { return application.chartPaints > paints; });
    };
    std::vector<double> first;
    std::vector<double> last;
    std::vector<double> stalls;
    for (int round = 1; round <= change.rounds; ++round) {
        runUntil([&] { return runner.isUpToDate(); });
        runFor(80);
        application.longestEventMs = 0;
        const StudyResultPointer before = runner.result();
        QElapsedTimer timer;
        timer.start();
        QTimer::singleShot(0, &window, [&] { change.make(round); });
        runUntil([&] { return runner.result() != before; });
        waitForPaint();
        first.push_back(double(timer.elapsed()));
        if (!runner.isUpToDate()) {
            runUntil([&] { return runner.isUpToDate(); });
            waitForPaint();
        }
        last.push_back(double(timer.elapsed()));
        runFor(80);
        stalls.push_back(application.longestEventMs);
        window.document().undoStack().setIndex(0);
    }
    printTimes(change.name + " to the first picture", first);
    printTimes(change.name + " to the final picture", last);
    printTimes(change.name + ", longest event on the GUI thread", stalls);
    runUntil([&] { return runner.isUpToDate(); });
}

void timeFrontier(TimedApplication& application, MainWindow& window) {
    timeChange(application, window, {"Frontier: edit", "frontier", "frontier", [&](int round) {
                                         setField(window.document(), "mortality.fraction",
                                                  0.3 + 0.0031 * round);
                                     }});
}

void timeShockAndSeason(TimedApplication& application, MainWindow& window) {
    Document& document = window.document();
    const auto dragYears = [&](int round) {
        auto* index = window.findChild<ChartView*>("index");
        emit index->rangeDragged(1980.5 + round, 1981.5 + round);
        emit index->dragEnded();
    };
    const auto typeQuota = [&](int round) {
        setField(document, "decision.own_quota_t", 1e6 + 5e4 * round);
    };
    const auto addSurvey = [&](int round) {
        document.edit(history_fit::withSurvey(document.scenario().as<tradeoff::Scenario>(),
                                              {.totalT = 8e6 + 1e5 * round}),
                      {});
    };
    timeChange(application, window, {"El Nino: drag", "shock", "shock", dragYears});
    timeChange(application, window, {"Season: edit", "decision", "decision-risk", typeQuota});
    timeChange(application, window,
               {"Season: new survey", "decision", "decision-risk", addSurvey, 3});
    window.workspace().showStudy("frontier");
}

void timeRuleEdits(const TimedApplication& application, MainWindow& window) {
    StudyRunner& runner = window.workspace().currentRunner();
    std::vector<double> times;
    for (int edit = 1; edit <= 21; ++edit) {
        const StudyResultPointer before = runner.result();
        const int paints = application.figurePaints;
        QElapsedTimer timer;
        timer.start();
        postEdit(window.document(), "policy.1.max_fraction", 0.3 + 0.0031 * edit);
        runUntil([&] { return runner.result() != before && application.figurePaints > paints; });
        times.push_back(double(timer.elapsed()));
        runUntil([&] { return runner.isUpToDate(); });
        runFor(150);
    }
    printTimes("edit of the selected rule to its figures on screen", times);
}

void timeComparison(const AnyScenario& own) {
    constexpr std::size_t wanted = 30;
    AnyScenario other = own;
    for (const Field& field : describeFields(own).allFields()) {
        const auto* value = std::get_if<double>(&field.value);
        if (field.type == FieldType::Number && field.spec.scope == Scope::Everywhere &&
            value != nullptr && findDifferences(own, other).size() < wanted)
            other = withField(other, field.path, 0.97 * *value);
    }
    QElapsedTimer timer;
    timer.start();
    const Comparison listed = listDifferences(own, {other});
    std::printf("comparison: %zu differences listed in %lld ms", listed.differences.size(),
                timer.restart());
    weighDifferences(listed, {own}, {other}, {});
    std::printf(", and weighed in %lld ms\n", timer.elapsed());
}

// The work has stopped once the process has used next to no processor time for 10 ms.
void timeCancel(MainWindow& window) {
    std::vector<double> times;
    for (int attempt = 0; attempt < 7; ++attempt) {
        postEdit(window.document(), "simulation.replicates", 100'000 - attempt);
        runFor(300 + 250 * attempt);
        QElapsedTimer timer;
        timer.start();
        window.document().activity().cancelAll();
        for (std::clock_t used = CLOCKS_PER_SEC; used > CLOCKS_PER_SEC / 500;) {
            const std::clock_t start = std::clock();
            QThread::msleep(10);
            used = std::clock() - start;
        }
        times.push_back(double(timer.elapsed() - 10));
    }
    printTimes("Cancel to idle, with 100,000 replicates", times);
}

void printPeakMemory(const char* when) {
    if (QFile status("/proc/self/status"); status.open(QIODevice::ReadOnly))
        std::printf("peak memory %s: %.0f MB\n", when,
                    QString(status.readAll()).section("VmHWM:", 1).section("kB", 0, 0).toDouble() /
                        1024);
}

} // namespace

int main(int argc, char** argv) {
    TimedApplication application(argc, argv);
    QStandardPaths::setTestModeEnabled(true);
    prepareApplication();
    MainWindow window;
    const bool isIllustrative = QApplication::arguments().contains("--illustrative");
    if (isIllustrative)
        window.newFromExample("anchoveta.pesca");
    window.show();
    const auto finished = [&] { return window.workspace().currentRunner().isUpToDate(); };
    runUntil(finished);
    runFor(300);
    timeFrontier(application, window);
    if (!isIllustrative) {
        timeRuleEdits(application, window);
        timeShockAndSeason(application, window);
        timeComparison(window.document().scenario());
    }
    printPeakMemory("with 1,000 replicates");
    if (QApplication::arguments().contains("--quick"))
        return 0;
    timeCancel(window);
    window.workspace().currentRunner().start();
    runUntil(finished);
    printPeakMemory("with 100,000 replicates");
}
