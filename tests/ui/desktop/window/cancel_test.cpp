#include "tests/support/window_driver.h"

#include "ui/desktop/widgets/progress_dialog.h"
#include "ui/render/charts/chart_export.h"

#include <QApplication>
#include <QDir>
#include <QSpinBox>
#include <QThread>

#include <atomic>

namespace pesca::test {
namespace {

QDialog* progressDialog() {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    return dialog != nullptr && dialog->objectName() == "progressDialog" ? dialog : nullptr;
}

/// Acts on each turn of the event loop in which work is under way.
class DuringProgress : public QTimer {
public:
    explicit DuringProgress(const std::function<void(QDialog&)>& act) {
        callOnTimeout([act] {
            if (QDialog* dialog = progressDialog())
                act(*dialog);
        });
        start(1);
    }
};

TEST(Cancel, TheWindowStaysBlockedUntilTheWorkHasStopped) {
    WindowDriver driver;
    std::atomic<int> turns = 0;
    const DuringProgress cancel([&](QDialog& dialog) {
        dialog.close();
        dialog.reject();
        ++turns;
    });
    const auto deafWork = [&](const Job&) {
        for (int waited = 0; turns < 5 && waited < 60'000; ++waited)
            QThread::msleep(1);
    };
    EXPECT_THROW(runWithProgress(&driver.window, "…", deafWork), Cancelled);
    EXPECT_GE(turns, 5) << "the dialog was still modal after Cancel";
    EXPECT_EQ(QApplication::activeModalWidget(), nullptr);
}

TEST(Cancel, FilesThatWereAlreadyWrittenDoNotReachTheFolder) {
    const Scratch folder;
    const QString old = folder.write("a.png", "old");
    std::atomic<bool> cancelled = false;
    const auto write = [&](const QDir& scratch, const Job&) {
        writeFile(scratch.filePath("a.png"), "new");
        writeFile(scratch.filePath("b.png"), "new");
        while (!cancelled)
            QThread::msleep(1);
    };
    {
        const DuringProgress cancel([&](QDialog& dialog) {
            dialog.reject();
            cancelled = true;
        });
        EXPECT_THROW(writeWithProgress(nullptr, "…", folder.path({}), write), Cancelled);
    }
    EXPECT_EQ(QDir(folder.path({})).entryList(QDir::Files), QStringList{"a.png"});
    EXPECT_EQ(readFile(old), "old");
    writeWithProgress(nullptr, "…", folder.path({}), write);
    EXPECT_EQ(readFile(old), "new");
    EXPECT_EQ(readFile(folder.path("b.png")), "new");
}

TEST(Cancel, ALargeChartIsNotWritten) {
    const Scratch scratch;
    WindowDriver driver;
    driver.window.openFile(dataFile("tradeoff/small.pesca"));
    driver.waitForResults();
    driver.onDialog([](QDialog& dialog) {
        const QList<QSpinBox*> boxes = dialog.findChildren<QSpinBox*>();
        boxes[0]->setValue(420);
        boxes[1]->setValue(297);
        boxes[2]->setValue(600);
        dialog.accept();
    });
    driver.chooseFile(scratch.path("frontera.png"));
    const DuringProgress cancel(&QDialog::reject);
    driver.find<QWidget>("frontierPage").findChild<QAction*>("exportChart")->trigger();
    driver.trigger("spanish");
    EXPECT_TRUE(QDir(scratch.path({})).isEmpty());
}

TEST(Cancel, AChartStopsInEveryFormat) {
    const Scratch scratch;
    const std::stop_source stop;
    stop.request_stop();
    const Chart chart{.panels = {{}}};
    for (const QString& extension : chartExtensions())
        EXPECT_THROW(
            exportChart(chart, scratch.path("a." + extension), {{12, 8}}, Job(1, stop.get_token())),
            Cancelled);
    EXPECT_TRUE(QDir(scratch.path({})).isEmpty());
}

} // namespace
} // namespace pesca::test
