#include "ui/desktop/window/activity_bar.h"

#include "core/common/tr.h"
#include "ui/desktop/document/background_task.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QPushButton>

namespace pesca {

ActivityBar::ActivityBar(Activity& activity)
    : activity_(activity), progress_(new QProgressBar), cancel_(new QPushButton(Tr::tr("Cancel"))) {
    progress_->setFixedSize(180, fontMetrics().height());
    cancel_->setObjectName("cancel");
    cancel_->setShortcut(Qt::Key_Escape);
    cancel_->setFixedHeight(fontMetrics().height() + 4);
    setFixedHeight(cancel_->height());
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addStretch();
    layout->addWidget(progress_);
    layout->addWidget(cancel_);
    poll_.setInterval(100);
    connect(&poll_, &QTimer::timeout, this, &ActivityBar::refresh);
    connect(&activity, &Activity::changed, this, &ActivityBar::refresh);
    connect(cancel_, &QPushButton::clicked, &activity, &Activity::cancelAll);
    refresh();
}

void ActivityBar::refresh() {
    const bool busy = activity_.isBusy();
    progress_->setValue(int(100 * activity_.progress()));
    progress_->setVisible(busy);
    cancel_->setVisible(busy);
    if (busy)
        poll_.start();
    else
        poll_.stop();
}

} // namespace pesca
