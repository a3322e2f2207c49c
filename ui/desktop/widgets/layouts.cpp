#include "ui/desktop/widgets/layouts.h"

#include <QWidget>

namespace pesca {
namespace {

template <class Box>
Box* boxOf(const LayoutParts& parts, int spacing, QWidget* owner = nullptr) {
    auto* box = new Box(owner);
    if (owner != nullptr)
        box->setContentsMargins({});
    box->setSpacing(spacing);
    for (const LayoutPart& part : parts) {
        if (part.widget != nullptr)
            box->addWidget(part.widget, part.stretch, part.alignment);
        else if (part.layout != nullptr)
            box->addLayout(part.layout, part.stretch);
        else
            box->addStretch(part.stretch);
    }
    return box;
}

} // namespace

LayoutPart filler(int stretch) {
    return {static_cast<QWidget*>(nullptr), stretch};
}

QVBoxLayout* stacked(const LayoutParts& parts, int spacing) {
    return boxOf<QVBoxLayout>(parts, spacing);
}

QHBoxLayout* abreast(const LayoutParts& parts, int spacing) {
    return boxOf<QHBoxLayout>(parts, spacing);
}

QVBoxLayout* columnIn(QWidget* widget, const LayoutParts& parts, int spacing) {
    return boxOf<QVBoxLayout>(parts, spacing, widget);
}

QHBoxLayout* rowIn(QWidget* widget, const LayoutParts& parts, int spacing) {
    return boxOf<QHBoxLayout>(parts, spacing, widget);
}

QWidget* holding(QLayout* layout, QMargins margins) {
    auto* widget = new QWidget;
    layout->setContentsMargins(margins);
    widget->setLayout(layout);
    return widget;
}

} // namespace pesca
