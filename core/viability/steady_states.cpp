#include "core/viability/steady_states.h"

#include "core/viability/state_grid.h"

#include <algorithm>
#include <cmath>

namespace pesca::viability {
namespace {

// The prey's surplus at the predator's minimal biomass is y·(growth − crowding·y).
struct PreyParabola {
    explicit PreyParabola(const Fishery& fishery)
        : growth(fishery.model.preyGrowth - 1 -
                 fishery.model.predationPerT * fishery.minBiomass.predator),
          crowding(fishery.model.preyGrowth / fishery.model.kappaT) {}

    double growth;
    double crowding;
};

double smallestMargin(const Fishery& fishery, Tonnes state, Tonnes negligible) {
    const Tonnes surplus = fishery.model.surplus(state);
    double margin = HUGE_VAL;
    for (const Species species : bothSpecies) {
        const double floor = negligible[species];
        margin = std::min({margin, state[species] / std::max(fishery.minBiomass[species], floor),
                           surplus[species] / std::max(fishery.minCatch[species], floor)});
        if (const std::optional<double>& cap = fishery.maxEffort[species])
            margin = std::min(margin, (*cap * state[species] + floor) /
                                          (std::max(0.0, surplus[species]) + floor));
    }
    return margin;
}

} // namespace

Tonnes largestCatches(const Fishery& fishery) {
    Tonnes largest = fishery.model.surplus(fishery.minBiomass);
    for (const Species species : bothSpecies) {
        if (const std::optional<double>& cap = fishery.maxEffort[species])
            largest[species] = std::min(largest[species], *cap * fishery.minBiomass[species]);
    }
    return largest;
}

bool holdsAtMinimalBiomasses(const Fishery& fishery) {
    const Tonnes largest = fishery.model.surplus(fishery.minBiomass);
    return std::ranges::all_of(bothSpecies, [&](Species species) {
        const std::optional<double>& cap = fishery.maxEffort[species];
        return reaches(largest[species], fishery.minCatch[species]) &&
               (!cap || reaches(*cap * fishery.minBiomass[species], largest[species]));
    });
}

double largestSteadyPreyCatch(const Fishery& fishery) {
    const PreyParabola parabola(fishery);
    const double best =
        std::max(fishery.minBiomass.prey, parabola.growth / (2 * parabola.crowding));
    return best * (parabola.growth - parabola.crowding * best);
}

std::optional<double> largestSteadyPredatorCatch(const Fishery& fishery, double preyCatch) {
    if (!reaches(largestSteadyPreyCatch(fishery), preyCatch))
        return {};
    const Parameters& model = fishery.model;
    const PreyParabola parabola(fishery);
    const double root = std::sqrt(
        std::max(0.0, parabola.growth * parabola.growth - 4 * parabola.crowding * preyCatch));
    const double low =
        std::max(fishery.minBiomass.prey, (parabola.growth - root) / (2 * parabola.crowding));
    const double high = std::max(low, (parabola.growth + root) / (2 * parabola.crowding));
    double largest = -HUGE_VAL;
    for (const double prey : evenlySpaced(low, high, 2000)) {
        const double gain = model.predatorGrowth + model.conversionPerT * prey - 1;
        double predator = fishery.minBiomass.predator;
        if (gain > 0 && prey > 0) {
            if (model.predationPerT == 0)
                return HUGE_VAL;
            const double spare = parabola.growth - parabola.crowding * prey - preyCatch / prey;
            predator += std::max(0.0, spare) / model.predationPerT;
        }
        largest = std::max(largest, predator * gain);
    }
    return largest;
}

Tonnes safestSteadyState(const Fishery& fishery) {
    constexpr int cells = 200;
    const StateGrid grid(fishery, cells);
    // It stands in for a threshold of zero, to which no ratio can be taken.
    Tonnes negligible;
    for (const Species species : bothSpecies)
        negligible[species] = 1e-2 * grid.axes[species].nodes[cells / 2];
    Tonnes safest = fishery.minBiomass;
    double widest = -HUGE_VAL;
    for (int row = 0; row < cells; ++row) {
        for (int column = 0; column < cells; ++column) {
            const double margin = smallestMargin(fishery, grid.node(column, row), negligible);
            if (margin > widest) {
                widest = margin;
                safest = grid.node(column, row);
            }
        }
    }
    return safest;
}

std::optional<double> largestCatchAt(Fishery fishery, Tonnes minBiomass, Species species) {
    fishery.minBiomass = minBiomass;
    const Tonnes largest = largestCatches(fishery);
    if (largest.prey < 0 || largest.predator < 0)
        return {};
    return largest[species];
}

} // namespace pesca::viability
