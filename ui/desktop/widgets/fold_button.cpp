#include "ui/desktop/widgets/fold_button.h"

#include <QVariant>

namespace pesca {

QToolButton* foldButton(const QString& name, const QString& text, QWidget* part) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setText(text);
    button->setCheckable(true);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setArrowType(Qt::RightArrow);
    part->hide();
    part->setProperty("foldButton", QVariant::fromValue(button));
    QObject::connect(button, &QToolButton::toggled, part, [button, part](bool isOpen) {
        button->setArrowType(isOpen ? Qt::DownArrow : Qt::RightArrow);
        part->setVisible(isOpen);
    });
    return button;
}

void unfoldAround(const QWidget* widget) {
    for (; widget != nullptr; widget = widget->parentWidget()) {
        if (auto* button = widget->property("foldButton").value<QToolButton*>();
            button != nullptr && button->isVisible())
            button->setChecked(true);
    }
}

} // namespace pesca
