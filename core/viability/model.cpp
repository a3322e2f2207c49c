#include "core/viability/model.h"

#include <algorithm>

namespace pesca::viability {

Tonnes Parameters::step(Tonnes now, Tonnes catches) const {
    const Tonnes next = unfished(now) - catches;
    return {std::max(0.0, next.prey), std::max(0.0, next.predator)};
}

double Parameters::carryingCapacity() const {
    return std::max(0.0, kappaT * (preyGrowth - 1) / preyGrowth);
}

std::vector<Breach> breachesAt(const Fishery& fishery, Tonnes state) {
    const Tonnes next = fishery.model.unfished(state) - fishery.minCatch;
    std::vector<Breach> breaches;
    for (const Species species : bothSpecies) {
        const std::optional<double>& cap = fishery.maxEffort[species];
        if (!reaches(state[species], fishery.minBiomass[species]))
            breaches.push_back({Condition::Biomass, species});
        else if (cap && !reaches(*cap * state[species], fishery.minCatch[species]))
            breaches.push_back({Condition::Effort, species});
        else if (!reaches(next[species], fishery.minBiomass[species]))
            breaches.push_back({Condition::NextBiomass, species});
    }
    return breaches;
}

std::optional<Box> reachFrom(const Fishery& fishery, Tonnes state) {
    const Tonnes unfished = fishery.model.unfished(state);
    Box reach;
    for (const Species species : bothSpecies) {
        const std::optional<double>& cap = fishery.maxEffort[species];
        const double mostCatch =
            cap ? std::min(*cap * state[species], unfished[species]) : unfished[species];
        if (!reaches(state[species], fishery.minBiomass[species]) ||
            !reaches(mostCatch, fishery.minCatch[species]))
            return {};
        const double high = std::max(0.0, unfished[species] - fishery.minCatch[species]);
        reach[species] = {std::min(unfished[species] - mostCatch, high), high};
    }
    return reach;
}

Tonnes nearestIn(const Box& box, Tonnes point) {
    return {std::clamp(point.prey, box.prey.low, box.prey.high),
            std::clamp(point.predator, box.predator.low, box.predator.high)};
}

} // namespace pesca::viability
