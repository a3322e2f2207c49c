#include "ui/desktop/widgets/progress_dialog.h"

#include "core/common/tr.h"
#include "ui/desktop/widgets/plain_text.h"

#include <QEventLoop>
#include <QProgressDialog>
#include <QTimer>

#include <atomic>
#include <future>

namespace pesca {

void runWithProgress(QWidget* parent, const QString& text,
                     const std::function<void(const Job&)>& work) {
    using namespace std::chrono_literals;
    std::stop_source stop;
    std::atomic<double> share = 0;
    auto outcome = std::async(std::launch::async, [&] {
        work(Job(0, stop.get_token(), [&](double done) { share = done; }));
    });
    const auto finished = [&](auto patience) {
        return outcome.wait_for(patience) == std::future_status::ready;
    };
    if (!finished(20ms)) {
        QProgressDialog dialog({}, Tr::tr("Cancel"), 0, 0, parent);
        dialog.setLabel(plainLabel(text));
        dialog.setWindowTitle("PESCA");
        dialog.setWindowModality(Qt::ApplicationModal);
        dialog.setMinimumDuration(0);
        dialog.setAutoReset(false);
        QObject::connect(&dialog, &QProgressDialog::canceled, [&] { stop.request_stop(); });
        QEventLoop loop;
        QTimer poll;
        QObject::connect(&poll, &QTimer::timeout, [&] {
            if (finished(0ms)) {
                loop.quit();
            } else if (dialog.isVisible() && share > 0) {
                dialog.setMaximum(100);
                dialog.setValue(int(100 * share));
            }
        });
        poll.start(15ms);
        // Until the dialog is up, input waits, so that nothing starts a second action.
        QTimer::singleShot(300ms, &loop, &QEventLoop::quit);
        loop.exec(QEventLoop::ExcludeUserInputEvents);
        if (!finished(0ms))
            dialog.show();
        while (!finished(0ms))
            loop.exec();
    }
    outcome.get();
    if (stop.stop_requested())
        throw Cancelled();
}

} // namespace pesca
