#include "core/viability/risk.h"

#include "core/common/errors.h"
#include "core/common/tr.h"
#include "core/viability/hindcast.h"
#include "core/viability/survival.h"

namespace pesca::viability {
namespace {

// A horizon is a GridKernel or a Survival. It starts at one year.
template <class Horizon>
std::vector<double> followYears(const Scenario& scenario, Horizon& horizon, const Job& job) {
    std::vector<double> byYear;
    for (int year = 1; year <= scenario.risk.years; ++year) {
        job.throwIfCancelled();
        job.report(double(year - 1) / scenario.risk.years);
        if (year > 1)
            horizon.addYear();
        byYear.push_back(horizon.probability(scenario.current));
    }
    return byYear;
}

std::optional<double> observedSigmaOf(const Scenario& scenario, Species species) {
    const std::size_t count = transitionsOf(scenario.data, species).size();
    if (count == 0)
        return {};
    const std::optional<double> squares =
        hindcast(scenario.fishery.model, scenario.data).squaredErrors[species];
    const double sigma = std::sqrt(squares.value_or(HUGE_VAL) / double(count));
    return sigma < roundingSigma ? 0 : sigma;
}

void chooseNoise(const Scenario& scenario, Risk& risk) {
    for (const Species species : bothSpecies) {
        const std::optional<double> observed = observedSigmaOf(scenario, species);
        const double sigma = scenario.risk.sigma[species].value_or(observed.value_or(assumedSigma));
        if (std::isinf(sigma))
            throw InputError(
                Tr::tr("%1: the model predicts a collapse in an observed year, so its error cannot "
                       "be measured. Fit the parameters, or set the noise.")
                    .arg(scenario.nameOf(species)),
                {species == Species::Prey ? "risk.prey_sigma" : "risk.predator_sigma"});
        risk.observedSigma[species] = observed;
        risk.sigma[species] = sigma;
        risk.raisedSigma[species] = observed > sigma && observed < HUGE_VAL ? *observed : sigma;
    }
}

} // namespace

Tonnes Risk::cellCentre(int column, int row) const {
    return {std::lerp(view.prey.low, view.prey.high, (column + 0.5) / mapCells),
            std::lerp(view.predator.low, view.predator.high, (row + 0.5) / mapCells)};
}

Risk assessRisk(const Scenario& scenario, const Job& job) {
    const Fishery& fishery = scenario.fishery;
    Risk risk{.view = viewOf(scenario)};
    chooseNoise(scenario, risk);
    const double split = risk.raisedSigma == risk.sigma ? 1 : 0.55;
    risk.kernel = traceKernel(fishery, Kernel(fishery, scenario.grid, job.part(0, 0.1)), risk.view);

    const auto follow = [&](auto& horizon) {
        risk.byYear = followYears(scenario, horizon, job.part(0.1, split));
        for (int row = 0; row < Risk::mapCells; ++row) {
            for (int column = 0; column < Risk::mapCells; ++column)
                risk.map.push_back(horizon.probability(risk.cellCentre(column, row)));
        }
    };
    if (!risk.isNoisy()) {
        // Interpolating would blur an answer that is yes or no.
        GridKernel kernel(fishery, scenario.grid.cells);
        follow(kernel);
    } else {
        Survival survival(fishery, risk.sigma, scenario.grid.cells / 2);
        follow(survival);
        for (const double level : {0.5, 0.9}) {
            const auto isAbove = [&](Tonnes state) { return survival.probability(state) >= level; };
            risk.contours[level] = traceRegion(risk.view, isAbove);
        }
        if (risk.byYear.back() >= 0.001)
            risk.bestCatches = survival.bestCatches(scenario.current);
    }

    if (risk.raisedSigma != risk.sigma) {
        Survival survival(fishery, risk.raisedSigma, scenario.grid.cells / 2);
        risk.raisedByYear = followYears(scenario, survival, job.part(split, 1));
    }
    return risk;
}

} // namespace pesca::viability
