#pragma once

#include "core/statistics/summaries.h"
#include "ui/results/presentation/chart.h"

#include <span>

namespace pesca {

/// Okabe and Ito's colours, which stay apart under colour blindness.
namespace palette {
inline const QColor blue(0x00, 0x72, 0xB2);
inline const QColor vermilion(0xD5, 0x5E, 0x00);
inline const QColor green(0x00, 0x9E, 0x73);
inline const QColor purple(0xCC, 0x79, 0xA7);
inline const QColor orange(0xE6, 0x9F, 0x00);
inline const QColor sky(0x56, 0xB4, 0xE9);
inline const QColor ink(0x22, 0x22, 0x22);
inline const QColor grey(0x80, 0x80, 0x80);
} // namespace palette

/// The colour and line of the index-th series. They differ in both, for grey prints.
Style seriesStyle(int index);
Style pointStyle(const QColor& color, Marker marker = Marker::Disc, double size = 7);
QColor translucent(QColor color, double opacity);

Axis yearAxis();
/// It fits the data, and always shows zero.
Axis axisWithZero(const QString& label, const Unit& unit = {});

std::vector<Point> zipPoints(std::span<const double> x, std::span<const double> y);
Area band(const QString& name, std::span<const double> x, std::span<const double> low,
          std::span<const double> high, const QColor& color);
Area rectangle(const QString& name, Point corner, Point opposite, const QColor& color);

/// Adds the 90% and 50% bands and the median.
void addSpread(Panel& panel, std::span<const double> x, std::span<const Spread> spreads,
               const Style& median);
/// Adds bars that count the values in equal bins.
void addHistogram(Panel& panel, const QString& name, std::span<const double> values, int bins,
                  const QColor& color);

} // namespace pesca
