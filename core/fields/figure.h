#pragma once

#include "core/fields/field_visitor.h"

namespace pesca {

/// The ends that the user gave an axis, in stored units.
struct AxisLimits {
    std::optional<double> min;
    std::optional<double> max;

    bool operator==(const AxisLimits&) const = default;
};

struct PanelLimits {
    QString panel;
    AxisLimits x;
    AxisLimits y;

    bool operator==(const PanelLimits&) const = default;
};

/// How the user wants one chart exported. No result depends on it.
struct Figure {
    QString chart;
    /// Empty for the chart's own.
    QString title;
    bool grey = false;
    std::optional<double> widthCm;
    std::optional<double> heightCm;
    std::optional<int> dpi;
    /// The ids of layers, or the names that the scenario gives them.
    std::vector<QString> hidden;
    std::vector<PanelLimits> limits;

    static constexpr Range widthsCm{8, 42};
    static constexpr Range heightsCm{6, 42};
    static constexpr Range resolutions{72, 600};
    static constexpr Range axisEnds{-1e18, 1e18};

    bool operator==(const Figure&) const = default;
};

void declareFigures(FieldVisitor& visitor, std::vector<Figure>& figures);

/// The one for this chart, or else one that changes nothing.
Figure figureFor(const std::vector<Figure>& figures, const QString& chart);
/// Puts it in the place of its chart's. One that changes nothing is not kept.
void remember(std::vector<Figure>& figures, const Figure& figure);

} // namespace pesca
