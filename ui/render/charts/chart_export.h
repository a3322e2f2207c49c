#pragma once

#include "core/common/job.h"
#include "ui/results/presentation/chart.h"

#include <QImage>
#include <QSizeF>

/// Charts outside the window. Off the GUI thread, these need its event loop to be running.
namespace pesca {

struct ChartSize {
    QSizeF centimetres;
    int dpi = 300; ///< of an image
};

/// The width of a report's text, and a height that suits the chart's panels.
ChartSize defaultChartSize(const Chart& chart);

QImage renderChart(const Chart& chart, const ChartSize& size);

/// Draws the chart as vectors into a rectangle of the painter, laid out as at the given size.
void paintChart(QPainter& painter, const Chart& chart, const QRectF& target, QSizeF centimetres);

/// Writes PNG, SVG or PDF by the path's extension. Throws Failure or Cancelled.
void exportChart(const Chart& chart, const QString& path, const ChartSize& size,
                 const Job& job = {});
QStringList chartExtensions();

} // namespace pesca
