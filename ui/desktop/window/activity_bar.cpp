#include "ui/desktop/window/activity_bar.h"

#include "core/common/tr.h"
#include "ui/desktop/document/background_task.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"

#include <QProgressBar>
#include <QPushButton>
#include <QTimer>

namespace pesca {

QWidget* createActivityBar(Activity& activity) {
    auto* bar = new QWidget;
    auto* progress = new QProgressBar;
    progress->setFixedSize(180, bar->fontMetrics().height());
    QHBoxLayout* row = rowIn(bar);
    row->addStretch();
    row->addWidget(progress);
    QPushButton* cancel =
        appendButton(row, "cancel", Tr::tr("Cancel"), [&activity] { activity.cancelAll(); });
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
    QObject::connect(&activity, &Activity::changed, bar, refresh);
    refresh();
    return bar;
}

} // namespace pesca
