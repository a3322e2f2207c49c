#pragma once

#include "core/tradeoff/simulation/trajectories.h"
#include "ui/results/presentation/chart.h"

namespace pesca::tradeoff {

/// A policy over time: its biomass, catch and profit, or all quantities. `index` is its place in
/// the scenario, which gives its colour.
Chart trajectoriesChart(const Scenario& scenario, const QString& environment, const Policy& policy,
                        int index, const Trajectories& trajectories, bool showsAll);
/// A small chart of one policy's quota against biomass.
Chart ruleChart(const Scenario& scenario, int policy);

/// Each policy's quota against adult biomass, up to somewhat past the unfished one.
Chart quotaChart(const Scenario& scenario, std::span<const Policy> policies,
                 double unfishedAdultsT);

/// Lines at the limit and target biomasses.
std::vector<Guide> referenceGuides(const Scenario& scenario, Qt::Orientation orientation);

} // namespace pesca::tradeoff
