#pragma once

#include "ui/results/presentation/chart.h"
#include "ui/results/tradeoff/session.h"

namespace pesca::tradeoff {

/// The indicator on the picture's axis, in the current language.
Indicator axisOf(const FrontierPicture& picture);

/// Each rule's line has the rule's index as its track. With `marksBoth`, the picture is of the
/// first of two rules, and the legend names their marks in place of their lines.
Chart frontierChart(const FrontierPicture& picture, const ViewChoice& view, bool marksBoth = false);

/// The frontiers of several environments on one pair of axes: frontiers[environment][policy].
Chart overlaidFrontiersChart(const Scenario& scenario, const QStringList& environments,
                             const std::vector<std::vector<Frontier>>& frontiers);

} // namespace pesca::tradeoff
