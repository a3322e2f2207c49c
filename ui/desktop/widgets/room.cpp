#include "ui/desktop/widgets/room.h"

#include <QEvent>
#include <QScrollArea>
#include <QTimer>

namespace pesca {
namespace {

class RoomWatcher : public QObject {
public:
    RoomWatcher(QWidget* widget, int least, std::function<void(bool)> arrange)
        : QObject(widget), least_(least), arrange_(std::move(arrange)) {
        widget->installEventFilter(this);
    }

private:
    // The area is looked for late, since the widget may not have been placed yet.
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() != QEvent::Show && event->type() != QEvent::Resize)
            return false;
        for (QObject* above = parent(); above != nullptr && area_ == nullptr;
             above = above->parent()) {
            area_ = qobject_cast<QScrollArea*>(above);
            if (area_ != nullptr)
                area_->installEventFilter(this);
        }
        if (area_ != nullptr && area_->isVisible() && isNarrow_ != (area_->width() < least_)) {
            isNarrow_ = !isNarrow_;
            arrange_(isNarrow_);
        }
        return false;
    }

    int least_;
    std::function<void(bool)> arrange_;
    QScrollArea* area_ = nullptr;
    bool isNarrow_ = false;
};

} // namespace

void whenRoomChanges(QWidget* widget, int least, std::function<void(bool)> arrange) {
    new RoomWatcher(widget, least, std::move(arrange));
}

void scrollIntoView(QWidget* widget) {
    QTimer::singleShot(20, widget, [widget] {
        for (QWidget* above = widget; above != nullptr; above = above->parentWidget()) {
            if (auto* area = qobject_cast<QScrollArea*>(above))
                area->ensureWidgetVisible(widget);
        }
    });
}

void scrollIntoView(QWidget* widget, const QRect& part) {
    for (QWidget* above = widget; above != nullptr; above = above->parentWidget()) {
        if (auto* area = qobject_cast<QScrollArea*>(above)) {
            const QPoint middle = widget->mapTo(area->widget(), part.center());
            area->ensureVisible(middle.x(), middle.y(), 0, part.height() / 2);
        }
    }
}

} // namespace pesca
