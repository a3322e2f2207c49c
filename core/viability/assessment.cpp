#include "core/viability/assessment.h"

#include "core/viability/steady_states.h"

#include <algorithm>

namespace pesca::viability {
namespace {

EmptyKernel explainEmptiness(const Fishery& fishery) {
    const double prey = largestSteadyPreyCatch(fishery);
    const std::optional<double> predator =
        largestSteadyPredatorCatch(fishery, fishery.minCatch.prey);
    if (!predator)
        return prey < 0 ? EmptyKernel{EmptyCause::PreyFalls}
                        : EmptyKernel{EmptyCause::PreyCatch, prey};
    if (*predator < 0)
        return {EmptyCause::PredatorFalls};
    if (*predator < fishery.minCatch.predator)
        return {EmptyCause::PredatorCatch, *predator};
    return {fishery.capsEffort() ? EmptyCause::EffortCap : EmptyCause::Marginal};
}

Region traceCatches(const Fishery& fishery, const Kernel& kernel, const TrajectoryYear& year) {
    const Tonnes unfished = fishery.model.unfished(year.biomass);
    const Box reach = reachFrom(fishery, year.biomass).value();
    Box allowed;
    for (const Species species : bothSpecies) {
        const double leastLeft = std::max(reach[species].low, fishery.minBiomass[species]);
        allowed[species] = {fishery.minCatch[species],
                            std::max(fishery.minCatch[species], unfished[species] - leastLeft)};
    }
    return traceRegion(
        allowed, [&](Tonnes catches) { return kernel.contains(unfished - catches); }, year.catches);
}

} // namespace

StateVerdict judgeState(const Fishery& fishery, const Kernel& kernel, Tonnes state) {
    if (kernel.contains(state))
        return {state, true};
    return {state, false, breachesAt(fishery, state)};
}

Box viewOf(const Scenario& scenario) {
    const Fishery& fishery = scenario.fishery;
    const Parameters& model = fishery.model;
    const StateGrid grid(fishery, 2);
    // Past this, the predator eats all of the prey's growth.
    const double mostFed =
        model.predationPerT > 0 ? 1.1 * (model.preyGrowth - 1) / model.predationPerT : mostTonnes;
    const Tonnes whole{model.kappaT, std::max(mostFed, 1.05 * grid.axes.predator.nodes.back())};
    Box view;
    for (const Species species : bothSpecies) {
        double known = std::max({1.0, scenario.current[species], fishery.minBiomass[species]});
        for (const std::optional<double>& biomass : scenario.data.biomass[species])
            known = std::max(known, biomass.value_or(0));
        // A vast kernel is cut, lest it squeeze the known states into a corner.
        view[species] = {0, std::clamp(whole[species], 1.15 * known, 8 * known)};
        if (const double examined = scenario.examinedState()[species];
            examined > view[species].high)
            view[species].high = 1.05 * examined;
    }
    return view;
}

Region traceKernel(const Fishery& fishery, const Kernel& kernel, const Box& view) {
    return traceRegion({{fishery.minBiomass.prey, view.prey.high},
                        {fishery.minBiomass.predator, view.predator.high}},
                       [&](Tonnes state) { return kernel.contains(state); });
}

Assessment assess(const Scenario& scenario, const Job& job) {
    const Fishery& fishery = scenario.fishery;
    const Kernel kernel(fishery, scenario.grid, job);
    Assessment result{.method = kernel.method(), .view = viewOf(scenario)};
    if (kernel.isEmpty())
        result.empty = explainEmptiness(fishery);
    result.kernel = traceKernel(fishery, kernel, result.view);
    result.current = judgeState(fishery, kernel, scenario.current);
    for (std::size_t row = 0; row < scenario.data.years.size(); ++row) {
        if (const std::optional<Tonnes> state = scenario.data.stateAt(row))
            result.years.push_back(
                {int(scenario.data.years[row]), judgeState(fishery, kernel, *state)});
    }
    result.examined = judgeState(fishery, kernel, scenario.examinedState());
    result.trajectory = kernel.trajectory(result.examined.state, scenario.trajectory.years, job);
    if (!result.trajectory.empty())
        result.viableCatches = traceCatches(fishery, kernel, result.trajectory.front());
    return result;
}

} // namespace pesca::viability
