#pragma once

#include "ui/render/charts/chart_layout.h"

#include <qcustomplot.h>

namespace pesca {

/// The colour of a plot's words.
QColor inkOf(const QCustomPlot& plot);
QPen toPen(const Style& style);
QCPScatterStyle toScatterStyle(const Style& style);

/// Draws every word of a chart where its layout put it. QCustomPlot's own elements neither wrap nor
/// keep off each other.
class ChartFrame : public QCPLayerable {
public:
    /// The layout must outlive it.
    ChartFrame(QCustomPlot* plot, const ChartLayout& layout);

private:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override;
    void draw(QCPPainter* painter) override;

    const ChartLayout& layout_;
};

} // namespace pesca
