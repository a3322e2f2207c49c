#pragma once

#include <QBoxLayout>

#include <vector>

namespace pesca {

/// A widget or a layout, with its share of the spare room.
struct LayoutPart {
    LayoutPart(QWidget* widget, int stretch = 0, Qt::Alignment alignment = {})
        : widget(widget), stretch(stretch), alignment(alignment) {}
    LayoutPart(QLayout* layout, int stretch = 0) : layout(layout), stretch(stretch) {}

    QWidget* widget = nullptr;
    QLayout* layout = nullptr;
    int stretch = 0;
    Qt::Alignment alignment;
};
using LayoutParts = std::vector<LayoutPart>;

/// Empty room.
LayoutPart filler(int stretch = 0);

/// A spacing of -1 is that of the layout around it, or else the style's.
QVBoxLayout* stacked(const LayoutParts& parts, int spacing = -1);
QHBoxLayout* abreast(const LayoutParts& parts, int spacing = -1);

/// The same as the widget's own layout, without margins.
QVBoxLayout* columnIn(QWidget* widget, const LayoutParts& parts = {}, int spacing = -1);
QHBoxLayout* rowIn(QWidget* widget, const LayoutParts& parts = {}, int spacing = -1);

/// A new widget with this layout.
QWidget* holding(QLayout* layout, QMargins margins = {});

} // namespace pesca
