#pragma once

#include "ui/results/presentation/chart.h"

#include <QPalette>

class QCPColorGradient;

namespace pesca {

bool isDark(const QPalette& colors);

/// A colour chosen for white paper, as it reads on a dark ground.
QColor onDark(const QColor& color);
Chart onDark(Chart chart);

/// Lines and markers that differed only in colour get other dashes and shapes.
Chart inGrey(Chart chart);

QCPColorGradient gradientOf(const Heatmap& map);

} // namespace pesca
