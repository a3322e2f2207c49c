#pragma once

#include "ui/render/charts/text_block.h"
#include "ui/results/presentation/chart.h"

namespace pesca {

struct LegendEntry {
    QString name;
    /// Of a line or a marker. Without it, the key is a band of the fills side by side.
    std::optional<Style> style;
    std::vector<QColor> fills;
    QRectF key;
    TextBlock text;

    void translate(QPointF by) {
        key.translate(by);
        text.box.translate(by);
    }
};

struct Legend {
    std::vector<LegendEntry> entries;
    double height = 0;
};

/// An entry for each name in the chart, packed into rows of this width. A long name wraps.
Legend legendOf(const Chart& chart, QPointF bottomLeft, double width, const QFont& font);

} // namespace pesca
