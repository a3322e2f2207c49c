#pragma once

#include "ui/render/charts/text_block.h"
#include "ui/results/presentation/chart.h"

namespace pesca {

struct LegendEntry {
    TextBlock name;
    /// Of a line or a marker. Without it, the key is a band of the fills side by side.
    std::optional<Style> style;
    std::vector<QColor> fills;
    QRectF key;
};

struct Legend {
    std::vector<LegendEntry> entries;
    double height = 0;

    void translate(QPointF by);
};

/// An entry for each name in the chart, packed into rows of this width. A long name wraps.
Legend legendOf(const Chart& chart, double width, const QFont& font);

} // namespace pesca
