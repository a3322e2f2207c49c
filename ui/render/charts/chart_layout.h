#pragma once

#include "ui/render/charts/chart_legend.h"
#include "ui/render/charts/point_labels.h"

namespace pesca {

enum class Medium { Screen, Export };

struct PanelLayout {
    /// Inside the axes.
    QRect area;
    /// Between ticks, in stored units.
    Point step;
};

/// Where every word of a chart goes, and what room that leaves for its panels. In pixels.
struct ChartLayout {
    std::vector<PanelLayout> panels;
    std::vector<TextBlock> texts;
    std::vector<PlacedLabel> labels;
    Legend legend;
    /// Something was squeezed or left out that more height would make room for.
    bool isTooShort = false;
    /// The same for fewer columns of panels.
    bool isTooNarrow = false;
};

/// Takes a viewport for each panel. An export has its credit, and fewer columns if it needs to.
ChartLayout layOutChart(const Chart& chart, const std::vector<Viewport>& viewports, QSize size,
                        Medium medium);

} // namespace pesca
