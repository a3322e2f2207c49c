#pragma once

#include "core/common/job.h"
#include "core/common/notes.h"
#include "ui/results/presentation/chart.h"

#include <QImage>
#include <QSizeF>

/// Charts outside the window, each as its figure has it, and taller than asked if its words need
/// that. Off the GUI thread, these need its event loop to be running.
namespace pesca {

struct ChartSize {
    QSizeF centimetres;
    int dpi = 300; ///< of an image
};

/// Its figure's, or else the width of a report's text and a height that suits its panels.
ChartSize defaultChartSize(const Chart& chart);
/// The size at which it is drawn, when asked for this one.
ChartSize fittedSize(const Chart& chart, ChartSize size);
/// What its user must know of the chart at this size: that data are cut off, or that it is taller.
Notes figureWarnings(const Chart& chart, const ChartSize& size);

QImage renderChart(const Chart& chart, const ChartSize& size);

/// Draws the chart as vectors into a rectangle of the painter, laid out as at a fitted size.
void paintChart(QPainter& painter, const Chart& chart, const QRectF& target, QSizeF centimetres);

/// Writes PNG, SVG or PDF by the path's extension. Throws Failure or Cancelled.
void exportChart(const Chart& chart, const QString& path, const ChartSize& size,
                 const Job& job = {});
QStringList chartExtensions();

} // namespace pesca
