#pragma once

#include "ui/results/tradeoff/frontier_view.h"

namespace pesca::tradeoff {

Chart frontierChart(const FrontierView& view, const Marks& marks, bool showsFreshReplicates);

/// What picking a point of that chart's curve means; empty for a curve that is no policy's.
std::optional<FrontierChoice> choiceAt(const FrontierView& view, int curve, int point);

/// The frontiers of several environments on one pair of axes: frontiers[environment][policy].
Chart overlaidFrontiersChart(const Scenario& scenario, const QStringList& environments,
                             const std::vector<std::vector<Frontier>>& frontiers);

} // namespace pesca::tradeoff
