#include "ui/desktop/widgets/tab_order.h"

namespace pesca {
namespace {

bool isReadBefore(const QWidget* one, const QWidget* other) {
    const bool areAbreast =
        one->y() <= other->geometry().bottom() && other->y() <= one->geometry().bottom();
    return areAbreast ? one->x() < other->x() : one->y() < other->y();
}

} // namespace

QWidgetList tabStopsIn(const QWidget& parent) {
    QWidgetList parts;
    for (QObject* child : parent.children()) {
        auto* part = qobject_cast<QWidget*>(child);
        if (part != nullptr && part->isVisible() && part->isEnabled() && !part->isWindow())
            parts.insert(std::ranges::find_if(parts, std::bind_front(isReadBefore, part)), part);
    }
    QWidgetList stops;
    for (QWidget* part : parts) {
        if ((part->focusPolicy() & Qt::TabFocus) != 0 && part->focusProxy() == nullptr &&
            !part->inherits("QScrollArea"))
            stops << part;
        stops << tabStopsIn(*part);
    }
    return stops;
}

} // namespace pesca
