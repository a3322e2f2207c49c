#pragma once

#include "ui/results/presentation/chart.h"

class QComboBox;
class QWidget;

namespace pesca {

/// Each entry's data is its extension.
void addChartFormats(QComboBox& box);

/// Previews the chart's figure for the user to change, and saves or copies it. The parent is a
/// window, since a result that arrives meanwhile may remove a view; if it has a document, that
/// remembers the figure. Any `zoom` takes the place of the figure's limits.
void exportChartInteractively(QWidget* parent, Chart chart, const std::vector<PanelLimits>& zoom);

/// Copies the figure at once, unless remembered limits cut its data: then the preview says so.
void copyChartToClipboard(QWidget* parent, Chart chart, const std::vector<PanelLimits>& zoom);

} // namespace pesca
