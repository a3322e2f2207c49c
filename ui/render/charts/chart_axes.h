#pragma once

#include "ui/results/presentation/chart.h"

class QCPAxis;

namespace pesca {

/// Gives a plot's axis its ticks, grid and label, the label wrapped to the axis's length in pixels.
void configureAxis(QCPAxis& target, const Axis& axis, int length);

/// A value as this axis would have it read, with its unit.
QString axisReading(const Axis& axis, double value);

} // namespace pesca
