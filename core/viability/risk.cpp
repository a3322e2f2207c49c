#include "core/viability/risk.h"

#include "core/common/errors.h"
#include "core/common/tr.h"
#include "core/viability/hindcast.h"
#include "core/viability/survival.h"

namespace pesca::viability {
namespace {

// The horizon starts at one year, and has addYear().
template <class Horizon, class Probability>
std::vector<double> followYears(const Scenario& scenario, Horizon& horizon, Probability probability,
                                const Job& job) {
    std::vector<double> byYear;
    for (int year = 1; year <= scenario.risk.years; ++year) {
        job.throwIfCancelled();
        job.report(double(year - 1) / scenario.risk.years);
        if (year > 1)
            horizon.addYear();
        byYear.push_back(std::invoke(probability, horizon, scenario.current));
    }
    return byYear;
}

template <class Horizon, class Probability>
void drawMap(Risk& risk, const Horizon& horizon, Probability probability) {
    for (int cell = 0; cell < Risk::mapCells * Risk::mapCells; ++cell)
        risk.map.push_back(std::invoke(
            probability, horizon, risk.cellCentre(cell % Risk::mapCells, cell / Risk::mapCells)));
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

    if (!risk.isNoisy()) {
        // Interpolating would blur an answer that is yes or no.
        GridKernel kernel(fishery, scenario.grid.cells);
        const auto isKept = [](const GridKernel& set, Tonnes state) {
            return set.contains(state) ? 1.0 : 0.0;
        };
        risk.byYear = followYears(scenario, kernel, isKept, job.part(0.1, split));
        drawMap(risk, kernel, isKept);
    } else {
        Survival survival(fishery, risk.sigma, scenario.grid.cells / 2);
        risk.byYear = followYears(scenario, survival, &Survival::probability, job.part(0.1, split));
        drawMap(risk, survival, &Survival::probability);
        for (const double level : {0.5, 0.9}) {
            const auto isAbove = [&](Tonnes state) { return survival.probability(state) >= level; };
            risk.contours.push_back({level, traceRegion(risk.view, isAbove)});
        }
        if (risk.byYear.back() >= 0.001)
            risk.bestCatches = survival.bestCatches(scenario.current);
    }

    if (risk.raisedSigma != risk.sigma) {
        Survival survival(fishery, risk.raisedSigma, scenario.grid.cells / 2);
        risk.raisedByYear =
            followYears(scenario, survival, &Survival::probability, job.part(split, 1));
    }
    return risk;
}

} // namespace pesca::viability
