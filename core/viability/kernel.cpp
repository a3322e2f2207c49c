#include "core/viability/kernel.h"

#include "core/viability/steady_states.h"

#include <algorithm>
#include <cmath>

namespace pesca::viability {

Kernel::Kernel(const Fishery& fishery, const GridOptions& options, const Job& job)
    : fishery_(fishery), goal_(safestSteadyState(fishery)) {
    if (options.always || fishery.capsEffort() || !holdsAtMinimalBiomasses(fishery))
        grid_.emplace(fishery, options.cells).converge(job);
}

bool Kernel::contains(Tonnes state) const {
    if (grid_)
        return grid_->contains(state);
    const std::optional<Box> reach = reachFrom(fishery_, state);
    return reach && reaches(reach->prey.high, fishery_.minBiomass.prey) &&
           reaches(reach->predator.high, fishery_.minBiomass.predator);
}

// While the prey is short of the goal, the predator is held where the prey keeps half of the growth
// that it could have. Aiming straight at the goal can stall on the kernel's edge.
Tonnes Kernel::aimWithin(const Box& reach) const {
    Tonnes aim = nearestIn(reach, goal_);
    const double lossPerPredator = fishery_.model.predationPerT * aim.prey;
    if (aim.prey < goal_.prey && lossPerPredator > 0) {
        const double fewest = fishery_.minBiomass.predator;
        const double growth =
            std::max(0.0, fishery_.model.surplus({aim.prey, fewest}).prey - fishery_.minCatch.prey);
        const double spare = growth - std::min(goal_.prey - aim.prey, growth / 2);
        aim.predator = std::min(aim.predator, fewest + spare / lossPerPredator);
    }
    return nearestIn(reach, aim);
}

// It stops short of the kernel's edge, from which the next year would have no choice of catches.
Tonnes Kernel::partWay(Tonnes viable, Tonnes wanted) const {
    const auto at = [&](double share) {
        return Tonnes{std::lerp(viable.prey, wanted.prey, share),
                      std::lerp(viable.predator, wanted.predator, share)};
    };
    for (int halvings = 1; halvings <= 6; ++halvings) {
        if (const Tonnes candidate = at(std::ldexp(1.0, -halvings)); contains(candidate))
            return candidate;
    }
    return viable;
}

std::optional<Tonnes> Kernel::suggestedCatches(Tonnes state) const {
    const std::optional<Box> reach = reachFrom(fishery_, state);
    if (!reach || !contains(state))
        return {};
    Tonnes next = aimWithin(*reach);
    if (!contains(next)) {
        // Where the formula applies, the minimal biomasses are within reach of the whole kernel.
        const std::optional<Tonnes> viable =
            grid_ ? grid_->nearestNext(state, next) : fishery_.minBiomass;
        if (!viable)
            return {};
        next = partWay(*viable, next);
    }
    const Tonnes catches = fishery_.model.unfished(state) - next;
    return Tonnes{std::max(catches.prey, fishery_.minCatch.prey),
                  std::max(catches.predator, fishery_.minCatch.predator)};
}

std::vector<TrajectoryYear> Kernel::trajectory(Tonnes start, int years, const Job& job) const {
    std::vector<TrajectoryYear> path;
    // A predator that does the prey no harm may outgrow a cap on effort without bound.
    for (Tonnes state = start; std::ssize(path) < years && state.predator <= mostTonnes;) {
        job.throwIfCancelled();
        const std::optional<Tonnes> catches = suggestedCatches(state);
        if (!catches)
            break;
        path.push_back({state, *catches});
        state = fishery_.model.step(state, *catches);
    }
    return path;
}

} // namespace pesca::viability
