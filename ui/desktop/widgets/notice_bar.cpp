#include "ui/desktop/widgets/notice_bar.h"

#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"

namespace pesca {

NoticeBar::NoticeBar(const QString& name, Tone tone, QWidget* parent)
    : QFrame(parent), label_(plainLabel()) {
    // By name, so that a dialog of the bar's keeps the system's colours.
    setObjectName(name + "Bar");
    setStyleSheet(QString("#%1Bar, #%1Bar > QLabel, #%1Bar > QCheckBox { %2 }")
                      .arg(name, tone == Tone::Warning ? "background: #fff3cd; color: #5c4400"
                                                       : "background: #e3eef5; color: #003a5c"));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    label_->setObjectName(name);
    label_->setWordWrap(tone == Tone::Warning);
    if (tone == Tone::Information)
        label_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    rowIn(this, {{label_, 1}})->setContentsMargins(8, 1, 4, 1);
    hide();
}

void NoticeBar::showText(const QString& text) {
    label_->setText(text);
    label_->setToolTip(plainToolTip(text));
    setVisible(!text.isEmpty());
}

void NoticeBar::addButton(const QString& name, const QString& text,
                          const std::function<void()>& run) {
    layout()->addWidget(pushButton(name, text, run));
}

} // namespace pesca
