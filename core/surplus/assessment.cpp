#include "core/surplus/assessment.h"

namespace pesca::surplus {
namespace {

std::optional<double> crossCheck(const Scenario& scenario, const History& history, const Job& job) {
    if (scenario.method != Method::Equilibrium)
        return {};
    try {
        const DynamicFit fit = fitDynamic(history, scenario.model, scenario.dynamic, job);
        return fit.determinesMsy() ? std::optional(fit.estimate.production.msy()) : std::nullopt;
    } catch (const Unfittable&) {
        return {};
    }
}

// A good dynamic fit can explain it, as when effort follows a recovering stock.
bool cpueRisesUnexplained(const Assessment& result) {
    if (result.equilibrium() != nullptr)
        return result.equilibrium()->curve.slope > 0;
    try {
        return result.rSquared() < poorRSquared &&
               fitEquilibrium(result.history, Model::Fox).curve.slope > 0;
    } catch (const Unfittable&) {
        return false;
    }
}

void countYearsAboveQuota(Assessment& result) {
    for (const Observation& year : result.history.years) {
        const bool used = result.dynamic() != nullptr
                              ? result.dynamic()->covers(year.year)
                              : std::ranges::binary_search(result.fittedYears(), year.year);
        result.yearsWithCatch += used ? 1 : 0;
        if (used && year.catchTaken > result.quota)
            result.yearsAboveQuota.push_back(year.year);
    }
}

} // namespace

const std::vector<int>& Assessment::fittedYears() const {
    return dynamic() != nullptr ? dynamic()->years : equilibrium()->years;
}

const std::vector<double>& Assessment::residuals() const {
    return dynamic() != nullptr ? dynamic()->residuals : equilibrium()->residuals;
}

double Assessment::rSquared() const {
    return dynamic() != nullptr ? dynamic()->rSquared : equilibrium()->rSquared;
}

double Assessment::highestEffort() const {
    double highest = 0;
    for (const Observation& year : history.years) {
        if (std::ranges::binary_search(fittedYears(), year.year))
            highest = std::max(highest, year.effort.value_or(0));
    }
    return highest;
}

double Assessment::sustainableCatch(double effort) const {
    if (equilibrium() != nullptr)
        return effort * std::max(0.0, equilibrium()->curve.cpueAt(effort));
    const DynamicEstimate& estimate = dynamic()->estimate;
    return estimate.q * effort * estimate.production.equilibriumBiomass(estimate.q * effort);
}

std::optional<double> Assessment::fittedCpue(const Observation& year) const {
    if (equilibrium() != nullptr && year.effort)
        return equilibrium()->curve.cpueAt(*year.effort);
    if (dynamic() != nullptr && optimum && dynamic()->covers(year.year))
        return dynamic()->cpueAt(year.year + year.elapsed);
    return {};
}

Assessment assess(const Scenario& scenario, const Job& job) {
    if (scenario.method == Method::StateSpace)
        throw std::invalid_argument("the state-space method is fitted by fitStateSpace");
    requireExcludedYearsInData(scenario);
    Assessment result{.scenario = scenario, .history = historyOf(scenario)};
    if (scenario.method == Method::Equilibrium) {
        result.fit = fitEquilibrium(result.history, scenario.model);
        result.optimum = result.equilibrium()->curve.optimum();
    } else {
        result.fit = fitDynamic(result.history, scenario.model, scenario.dynamic, job);
        if (result.dynamic()->determinesMsy())
            result.optimum = result.dynamic()->estimate.optimum();
    }
    result.cpueRises = cpueRisesUnexplained(result);
    if (result.cpueRises)
        result.optimum.reset();
    if (!result.optimum)
        return result;
    result.uncertainty = std::visit(
        [&](const auto& fit) {
            return bootstrap(fit, scenario.bootstrapReplicates, scenario.seed, job);
        },
        result.fit);
    if (result.dynamic() != nullptr && result.uncertainty.estimates.empty()) {
        std::get<DynamicFit>(result.fit).converged = false;
        result.optimum.reset();
        return result;
    }
    if (result.isExact())
        result.uncertainty = {.replicates = result.uncertainty.replicates,
                              .failed = result.uncertainty.failed,
                              .estimates = result.uncertainty.estimates};
    result.quota = result.optimum->msy * (1 - scenario.predatorShare);
    countYearsAboveQuota(result);
    result.dynamicMsy = crossCheck(scenario, result.history, job);
    return result;
}

Assessment assessBiomass(Scenario scenario, const Job& job) {
    scenario.method = Method::Dynamic;
    return assess(scenario, job);
}

} // namespace pesca::surplus
