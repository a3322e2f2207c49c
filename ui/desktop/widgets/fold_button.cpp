#include "ui/desktop/widgets/fold_button.h"

namespace pesca {

QToolButton* foldButton(const QString& name, const QString& text, QWidget* part) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setText(text);
    button->setCheckable(true);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setArrowType(Qt::RightArrow);
    part->hide();
    QObject::connect(button, &QToolButton::toggled, part, [button, part](bool isOpen) {
        button->setArrowType(isOpen ? Qt::DownArrow : Qt::RightArrow);
        part->setVisible(isOpen);
    });
    return button;
}

} // namespace pesca
