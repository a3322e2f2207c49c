#include "ui/desktop/widgets/wheel_guard.h"

#include <QAbstractScrollArea>
#include <QScrollBar>
#include <QWheelEvent>

namespace pesca {
namespace {

class WheelGuard : public QObject {
public:
    WheelGuard(QWidget* widget, std::function<bool(QPoint turn)> passesOn)
        : QObject(widget), passesOn_(std::move(passesOn)) {
        widget->installEventFilter(this);
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() != QEvent::Wheel ||
            !passesOn_(static_cast<QWheelEvent*>(event)->angleDelta()))
            return false;
        event->ignore();
        return true;
    }

private:
    std::function<bool(QPoint)> passesOn_;
};

} // namespace

void ignoreWheelUntilFocused(QWidget* control) {
    control->setFocusPolicy(Qt::StrongFocus);
    new WheelGuard(control, [control](QPoint) { return !control->hasFocus(); });
}

QComboBox* choiceBox(const QString& name, const QString& label) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(label);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    ignoreWheelUntilFocused(box);
    return box;
}

void leaveScrollingToPage(QAbstractScrollArea* view) {
    view->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    view->verticalScrollBar()->setEnabled(false);
    new WheelGuard(view->viewport(), [](QPoint turn) { return qAbs(turn.y()) >= qAbs(turn.x()); });
}

} // namespace pesca
