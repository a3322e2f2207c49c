#include "core/viability/risk.h"

#include "core/viability/hindcast.h"
#include "core/viability/survival.h"

namespace pesca::viability {
namespace {

// The horizon starts at one year, and has addYear().
template <class Horizon, class Probability>
void followYears(const Scenario& scenario, Horizon& horizon, const Probability& probability,
                 Risk& risk, const Job& job) {
    for (int year = 1; year <= scenario.risk.years; ++year) {
        job.throwIfCancelled();
        job.report(double(year - 1) / scenario.risk.years);
        if (year > 1)
            horizon.addYear();
        risk.byYear.push_back(probability(scenario.current));
    }
    for (int cell = 0; cell < Risk::mapCells * Risk::mapCells; ++cell)
        risk.map.push_back(
            probability(risk.cellCentre(cell % Risk::mapCells, cell / Risk::mapCells)));
}

} // namespace

Tonnes Risk::cellCentre(int column, int row) const {
    return {std::lerp(view.prey.low, view.prey.high, (column + 0.5) / mapCells),
            std::lerp(view.predator.low, view.predator.high, (row + 0.5) / mapCells)};
}

Risk assessRisk(const Scenario& scenario, const Job& job) {
    const Fishery& fishery = scenario.fishery;
    Risk risk{.view = viewOf(scenario)};
    risk.kernel = traceKernel(fishery, Kernel(fishery, scenario.grid, job.part(0, 0.1)), risk.view);

    if (!scenario.risk.isNoisy()) {
        // Interpolating would blur an answer that is yes or no.
        GridKernel kernel(fishery, scenario.grid.cells);
        followYears(
            scenario, kernel, [&](Tonnes state) { return kernel.contains(state) ? 1.0 : 0.0; },
            risk, job.part(0.1, 1));
    } else {
        Survival survival(fishery, scenario.risk.sigma, scenario.grid.cells / 2);
        followYears(
            scenario, survival, [&](Tonnes state) { return survival.probability(state); }, risk,
            job.part(0.1, 1));
        for (const double level : {0.5, 0.9}) {
            const auto isAbove = [&](Tonnes state) { return survival.probability(state) >= level; };
            risk.contours.push_back({level, traceRegion(risk.view, isAbove)});
        }
        if (risk.byYear.back() >= 0.001)
            risk.bestCatches = survival.bestCatches(scenario.current);
    }

    const Hindcast past = hindcast(fishery.model, scenario.data);
    for (const Species species : bothSpecies) {
        if (const std::optional<double>& squares = past.squaredErrors[species])
            risk.observedSigma[species] =
                std::sqrt(*squares / double(transitionsOf(scenario.data, species).size()));
    }
    return risk;
}

} // namespace pesca::viability
