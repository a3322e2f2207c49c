#include "core/viability/state_grid.h"

#include <algorithm>
#include <cmath>

namespace pesca::viability {
namespace {

// Even in ln(biomass), but for a shift that keeps a threshold near zero from using up the nodes.
GridAxis geometricAxis(double low, double limit, int count) {
    const double high = 1.01 * std::max(low, limit) + 1;
    const double scale = std::max(low, high * (low > 0 ? 1e-4 : 1e-3));
    GridAxis axis{evenlySpaced(0, std::log1p((high - low) / scale), count)};
    for (double& node : axis.nodes)
        node = low + scale * std::expm1(node);
    return axis;
}

} // namespace

int GridAxis::firstFrom(double tonnes) const {
    return int(std::ranges::lower_bound(nodes, tonnes - roundingSlack(tonnes)) - nodes.begin());
}

int GridAxis::lastUpTo(double tonnes) const {
    return int(std::ranges::upper_bound(nodes, tonnes + roundingSlack(tonnes)) - nodes.begin()) - 1;
}

double GridAxis::positionOf(double tonnes) const {
    const int below = std::clamp(lastUpTo(tonnes), 0, size() - 2);
    const double share = (tonnes - nodes[below]) / (nodes[below + 1] - nodes[below]);
    return below + std::clamp(share, 0.0, 1.0);
}

StateGrid::StateGrid(const Fishery& fishery, int cells, double leastPreyShare) {
    const Parameters& model = fishery.model;
    const Tonnes least = fishery.minBiomass;
    // Both limits come from y·(R − crowding·y − α·z) ≥ needed.
    const double needed = leastPreyShare * least.prey + fishery.minCatch.prey;
    const double crowding = model.preyGrowth / model.kappaT;
    const double growth = model.preyGrowth - model.predationPerT * least.predator;
    const double mostPrey =
        (growth + std::sqrt(std::max(0.0, growth * growth - 4 * crowding * needed))) /
        (2 * crowding);

    const double hardiestPrey = std::max(least.prey, std::sqrt(needed / crowding));
    const double spareGrowth =
        model.preyGrowth - crowding * hardiestPrey - (needed > 0 ? needed / hardiestPrey : 0);
    const double ceiling =
        std::max(model.kappaT, 1000 * std::max(least.predator, fishery.minCatch.predator));
    cutShort = spareGrowth >= model.predationPerT * ceiling;
    const double mostPredator =
        cutShort ? ceiling : (spareGrowth > 0 ? spareGrowth / model.predationPerT : 0);

    axes = {geometricAxis(least.prey, mostPrey, cells),
            geometricAxis(least.predator, mostPredator, cells)};
}

} // namespace pesca::viability
