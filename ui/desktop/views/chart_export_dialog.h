#pragma once

#include "ui/results/presentation/chart.h"

class QWidget;

namespace pesca {

/// Asks for a format, a size and a file, and saves the chart there. The parent is a window,
/// since a result that arrives meanwhile may remove a view.
void exportChartInteractively(QWidget* parent, const Chart& chart);

void copyChartToClipboard(const Chart& chart);

} // namespace pesca
