#include "core/viability/assessment.h"

#include "core/common/tr.h"
#include "core/viability/steady_states.h"

#include <algorithm>

namespace pesca::viability {
namespace {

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
    Assessment result{kernel.isOnGrid(), kernel.isEmpty(), viewOf(scenario)};
    result.kernel = traceKernel(fishery, kernel, result.view);
    result.current = judgeState(fishery, kernel, scenario.current);
    for (std::size_t row = 0; row < scenario.data.years.size(); ++row) {
        if (const std::optional<Tonnes> state = scenario.data.stateAt(row)) {
            const int year = int(scenario.data.years[row]);
            result.years.push_back({year, judgeState(fishery, kernel, *state)});
            if (result.years.back().verdict.viable)
                result.viableYears.push_back(year);
        }
    }
    result.examined = judgeState(fishery, kernel, scenario.examinedState());
    result.trajectory = kernel.trajectory(result.examined.state, scenario.trajectory.years, job);
    if (!result.trajectory.empty())
        result.viableCatches = traceCatches(fishery, kernel, result.trajectory.front());
    return result;
}

QString whyKernelIsEmpty(const Scenario& scenario) {
    const Fishery& fishery = scenario.fishery;
    const double mostPrey = largestSteadyPreyCatch(fishery);
    const auto mostPredator = largestSteadyPredatorCatch(fishery, fishery.minCatch.prey);
    if (!mostPredator && mostPrey < 0)
        return Tr::tr("%1 declines at these minimal biomasses even without fishing: lower the "
                      "minimal biomass of either species.")
            .arg(scenario.nameOf(Species::Prey));
    if (!mostPredator)
        return Tr::tr("%1 can yield at most %2 at or above these minimal biomasses: lower its "
                      "minimal catch, or a minimal biomass.")
            .arg(scenario.nameOf(Species::Prey), catchUnit(Species::Prey).format(mostPrey, 4));
    const QString predator = scenario.nameOf(Species::Predator);
    if (*mostPredator < 0)
        return Tr::tr("%1 declines even without fishing, with all the prey that can be kept: lower "
                      "its minimal biomass, or the minimal catch of the prey.")
            .arg(predator);
    if (*mostPredator < fishery.minCatch.predator)
        return Tr::tr("%1 can steadily yield at most %2 while the prey meets its own thresholds: "
                      "lower either minimal catch.")
            .arg(predator, catchUnit(Species::Predator).format(*mostPredator, 4));
    if (fishery.capsEffort())
        return Tr::tr("The cap on effort is the cause: it does not allow the minimal catch, or "
                      "lets the predator grow until the prey falls, so raise or remove it.");
    return Tr::tr("The thresholds are at the very edge of what can be sustained, closer than the "
                  "grid resolves: lower one slightly, or use more cells.");
}

} // namespace pesca::viability
