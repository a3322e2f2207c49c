#include "ui/desktop/widgets/layouts.h"

namespace pesca {
namespace {

template <class Box>
Box* boxIn(QWidget* widget, const QWidgetList& parts, int spacing) {
    auto* box = new Box(widget);
    box->setContentsMargins({});
    box->setSpacing(spacing);
    for (QWidget* part : parts)
        box->addWidget(part);
    return box;
}

} // namespace

QVBoxLayout* columnIn(QWidget* widget, const QWidgetList& parts, int spacing) {
    return boxIn<QVBoxLayout>(widget, parts, spacing);
}

QHBoxLayout* rowIn(QWidget* widget, const QWidgetList& parts, int spacing) {
    return boxIn<QHBoxLayout>(widget, parts, spacing);
}

} // namespace pesca
