#include "ui/desktop/window/activity_bar.h"

#include "core/common/tr.h"
#include "ui/desktop/document/background_task.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/refreshing.h"

#include <QProgressBar>

namespace pesca {

QWidget* createActivityBar(Activity& activity) {
    auto* bar = new QWidget;
    auto* progress = new QProgressBar;
    progress->setFixedSize(180, bar->fontMetrics().height());
    QPushButton* cancel =
        pushButton("cancel", Tr::tr("Cancel"), [&activity] { activity.cancelAll(); });
    rowIn(bar, {filler(), progress, cancel});
    cancel->setShortcut(Qt::Key_Escape);
    cancel->setFixedHeight(bar->fontMetrics().height() + 4);
    bar->setFixedHeight(cancel->height());

    auto* poll = new QTimer(bar);
    const auto refresh = [&activity, progress, cancel, poll] {
        const bool busy = activity.isBusy();
        progress->setValue(int(100 * activity.progress()));
        progress->setVisible(busy);
        cancel->setVisible(busy);
        if (busy)
            poll->start(100);
        else
            poll->stop();
    };
    QObject::connect(poll, &QTimer::timeout, bar, refresh);
    refreshOn(&activity, {&Activity::changed}, bar, refresh);
    return bar;
}

} // namespace pesca
