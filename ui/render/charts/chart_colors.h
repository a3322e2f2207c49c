#pragma once

#include "ui/results/presentation/chart.h"

#include <QPalette>

namespace pesca {

bool isDark(const QPalette& colors);

/// A colour chosen for white paper, as it reads on a dark ground.
QColor onDark(const QColor& color);
Chart onDark(Chart chart);

} // namespace pesca
