#include "ui/desktop/widgets/progress_dialog.h"

#include "core/common/tr.h"
#include "core/io/files.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/refreshing.h"

#include <QApplication>
#include <QDeadlineTimer>
#include <QProgressBar>
#include <QTemporaryDir>

#include <atomic>
#include <future>

namespace pesca {
namespace {

// Unlike a QProgressDialog it stays up, and so modal, until cancelled work has stopped.
class ProgressDialog : public QDialog {
public:
    ProgressDialog(QWidget* parent, const QString& text, std::stop_source stop, QProgressBar* bar)
        : QDialog(parent), stop_(std::move(stop)), label_(plainLabel(text)) {
        setObjectName("progressDialog");
        setWindowTitle("PESCA");
        setWindowModality(Qt::ApplicationModal);
        setMinimumWidth(300);
        connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
        setLayout(stacked({label_, bar, buttons_}));
    }

    void reject() override {
        stop_.request_stop();
        label_->setText(Tr::tr("Cancelling…"));
        buttons_->setEnabled(false);
    }

private:
    std::stop_source stop_;
    QLabel* label_;
    QDialogButtonBox* buttons_ = new QDialogButtonBox(QDialogButtonBox::Cancel);
};

} // namespace

QProgressBar* progressBar(const std::function<double()>& share) {
    auto* bar = new QProgressBar;
    auto* poll = new QTimer(bar);
    poll->start(15);
    refreshOn(poll, {&QTimer::timeout}, bar, [bar, share] {
        bar->setMaximum(share() > 0 ? 100 : 0);
        bar->setValue(int(100 * share()));
    });
    return bar;
}

void runWithProgress(QWidget* parent, const QString& text,
                     const std::function<void(const Job&)>& work) {
    using namespace std::chrono_literals;
    const std::stop_source stop;
    std::atomic<double> share = 0;
    auto outcome = std::async(std::launch::async, [&] {
        work(Job(0, stop.get_token(), [&](double done) { share = done; }));
    });
    const auto finished = [&](auto patience) {
        return outcome.wait_for(patience) == std::future_status::ready;
    };
    const bool isLong = !finished(20ms);
    if (isLong) {
        // The bar's timer also wakes the loops below.
        ProgressDialog dialog(parent, text, stop, progressBar([&] { return share.load(); }));
        // At first it is modal but unseen, and input waits.
        dialog.setAttribute(Qt::WA_DontShowOnScreen);
        dialog.show();
        for (const QDeadlineTimer moment(300ms); !moment.hasExpired() && !finished(0ms);)
            QApplication::processEvents(QEventLoop::WaitForMoreEvents |
                                        QEventLoop::ExcludeUserInputEvents);
        if (!finished(0ms)) {
            dialog.hide();
            dialog.setAttribute(Qt::WA_DontShowOnScreen, false);
            if (parent != nullptr) // Qt places a dialog only the first time that it shows
                dialog.move(parent->window()->geometry().center() - dialog.rect().center());
            dialog.show();
            while (!finished(0ms))
                QApplication::processEvents(QEventLoop::WaitForMoreEvents);
            QApplication::processEvents(); // a Cancel pressed while a chart held this thread
        }
    }
    // The focus that comes back from a file dialog is lost while the unseen dialog is modal, and
    // the window's shortcuts with it.
    if (isLong && parent != nullptr && QApplication::activeWindow() == nullptr)
        QApplication::setActiveWindow(parent->window());
    if (stop.stop_requested())
        throw Cancelled();
    outcome.get();
}

void writeWithProgress(QWidget* parent, const QString& text, const QDir& folder,
                       const std::function<void(const QDir& scratch, const Job&)>& write) {
    const QTemporaryDir temporary;
    if (!temporary.isValid())
        throw Failure(displayPath(QDir::tempPath()) + ": " + temporary.errorString());
    const QDir scratch(temporary.path());
    runWithProgress(parent, text, [&](const Job& job) { write(scratch, job); });
    for (const QString& name : scratch.entryList(QDir::Files | QDir::Hidden)) {
        QFile written(scratch.filePath(name));
        if (!written.open(QIODevice::ReadOnly))
            throw Failure(displayPath(written.fileName()) + ": " + written.errorString());
        writeFile(folder.filePath(name), written.readAll());
    }
}

bool saveWithProgress(QWidget* parent, const QString& text, const QString& path,
                      const std::function<void(const QString& scratchPath, const Job&)>& write) {
    const QFileInfo file(path);
    const auto save = [&](const QDir& scratch, const Job& job) {
        write(scratch.filePath(file.fileName()), job);
    };
    return !path.isEmpty() &&
           tryOrTell(parent, [&] { writeWithProgress(parent, text, file.dir(), save); });
}

} // namespace pesca
