#include "ui/desktop/widgets/two_way_switch.h"

#include <QBoxLayout>
#include <QPushButton>

namespace pesca {

TwoWaySwitch::TwoWaySwitch(const QString& first, const QString& second)
    : first_(new QPushButton(first)), second_(new QPushButton(second)) {
    setStyleSheet(
        "QPushButton { border: 1px solid palette(mid); border-radius: 3px; padding: 3px 10px; "
        "background: palette(base) } "
        "QPushButton:checked { background: #0072b2; border-color: #0072b2; color: white } "
        "QPushButton:focus { border: 2px solid palette(text); padding: 2px 9px }");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    for (QPushButton* button : {first_, second_}) {
        button->setObjectName(button == first_ ? "first" : "second");
        button->setCheckable(true);
        button->setAutoExclusive(true);
        row->addWidget(button);
        connect(button, &QPushButton::clicked, this,
                [this, button] { emit switched(button == second_); });
    }
    setSecond(false);
}

void TwoWaySwitch::setSecond(bool isSecond) {
    (isSecond ? second_ : first_)->setChecked(true);
}

} // namespace pesca
