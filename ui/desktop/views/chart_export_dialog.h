#pragma once

#include "ui/results/presentation/chart.h"

class QWidget;

namespace pesca {

/// Asks for a format, a size and a file, and saves the chart there.
void exportChartInteractively(QWidget* parent, const Chart& chart);

void copyChartToClipboard(const Chart& chart);

} // namespace pesca
