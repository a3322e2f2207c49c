#include "app/cli/command.h"

#include "core/common/tr.h"
#include "core/fields/field_tree.h"
#include "ui/results/viability/presentations.h"

namespace pesca::cli {
namespace {

using namespace viability;

QJsonObject pairJson(Tonnes tonnes) {
    return {{"prey_t", tonnes.prey}, {"predator_t", tonnes.predator}};
}

QJsonArray failuresJson(const StateVerdict& verdict) {
    constexpr std::array conditions{"min-biomass", "max-effort", "next-biomass"};
    if (!verdict.viable && verdict.breaches.empty())
        return {QJsonObject{{"condition", "later-year"}, {"species", QJsonValue()}}};
    QJsonArray failures;
    for (const Breach& breach : verdict.breaches)
        failures << QJsonObject{{"condition", conditions[std::size_t(breach.condition)]},
                                {"species", breach.species == Species::Prey ? "prey" : "predator"}};
    return failures;
}

QJsonObject examinedJson(const Assessment& assessment) {
    QJsonArray trajectory;
    for (const TrajectoryYear& year : assessment.trajectory)
        trajectory << QJsonObject{{"prey_biomass_t", year.biomass.prey},
                                  {"predator_biomass_t", year.biomass.predator},
                                  {"prey_catch_t", year.catches.prey},
                                  {"predator_catch_t", year.catches.predator}};
    QJsonObject json{{"prey_biomass_t", assessment.examined.state.prey},
                     {"predator_biomass_t", assessment.examined.state.predator},
                     {"viable", assessment.examined.viable},
                     {"failures", failuresJson(assessment.examined)},
                     {"viable_catches", QJsonValue()},
                     {"trajectory", trajectory}};
    if (const Box& range = assessment.viableCatches.bounds; !trajectory.isEmpty())
        json["viable_catches"] =
            QJsonObject{{"lowest", pairJson({range.prey.low, range.predator.low})},
                        {"highest", pairJson({range.prey.high, range.predator.high})},
                        {"every_pair_viable", assessment.viableCatches.isBox}};
    return json;
}

QJsonObject quotaJson(const JudgedQuota& judged) {
    constexpr std::array verdicts{"guaranteed", "sustainable", "not-sustainable"};
    QJsonObject json = pairJson(judged.quota.catches);
    json["name"] = judged.quota.name;
    json["verdict"] = verdicts[std::size_t(judged.verdict)];
    json["years_to_breach_if_fixed"] = toJson(judged.yearsIfFixed);
    return json;
}

QJsonObject viabilityJson(const Scenario& scenario, const Assessment& kernel,
                          const QuotaAssessment& quotas) {
    return {{"max_prey_catch_t", std::max(0.0, quotas.largestCatches.prey)},
            {"max_predator_catch_t", std::max(0.0, quotas.largestCatches.predator)},
            {"prey_declines_unfished", quotas.largestCatches.prey < 0},
            {"predator_declines_unfished", quotas.largestCatches.predator < 0},
            {"carrying_capacity_t", scenario.fishery.model.carryingCapacity()},
            {"method", kernel.isOnGrid ? "grid" : "formula"},
            {"kernel_empty", kernel.isEmpty},
            {"viable", kernel.current.viable},
            {"failures", failuresJson(kernel.current)},
            {"viable_years", toJsonArray(kernel.viableYears)},
            {"examined", examinedJson(kernel)},
            {"quotas", toJsonArray(quotas.quotas, quotaJson)}};
}

QJsonObject fitJson(const Scenario& scenario, const Fit& fit) {
    constexpr std::array keys{"prey.growth_factor",        "prey.kappa_t",
                              "prey.predation_per_t",      "predator.growth_factor",
                              "predator.conversion_per_t", "max_prey_catch_t",
                              "max_predator_catch_t"};
    QJsonObject estimates;
    for (const FittedQuantity& one : fit.quantities)
        estimates[keys[std::size_t(one.quantity)]] =
            QJsonObject{{"value", onlyIf(one.hasValue(), one.fitted)},
                        {"cause", one.hasValue() ? QJsonValue() : causeOf(one.status)},
                        {"low_95", onlyIf(fit.hasInterval(one), one.interval.low)},
                        {"high_95", onlyIf(fit.hasInterval(one), one.interval.high)}};
    return {{"estimates", estimates},
            {"converged", fit.converged},
            {"squared_log_errors", toJson(fit.hindcast.criterion())},
            {"scenario_squared_log_errors", toJson(fit.scenarioHindcast.criterion())},
            {"prey_sigma", onlyIf(fit.converged, fit.sigma.prey)},
            {"predator_sigma", onlyIf(fit.converged, fit.sigma.predator)},
            {"kappa_bound_t", onlyIf(fit.converged, fit.mostKappa)},
            {"resamples", scenario.fit.resamples - fit.failedResamples}};
}

QJsonObject riskJson(const Risk& risk) {
    const bool isNoisy = risk.isNoisy();
    const auto finite = [](std::optional<double> sigma) {
        return sigma < HUGE_VAL ? toJson(sigma) : QJsonValue();
    };
    return {{"years", int(risk.byYear.size())},
            {"prey_sigma", risk.sigma.prey},
            {"predator_sigma", risk.sigma.predator},
            {"observed_prey_sigma", finite(risk.observedSigma.prey)},
            {"observed_predator_sigma", finite(risk.observedSigma.predator)},
            {"probability_at_observed_sigma",
             risk.raisedByYear.empty() ? QJsonValue() : risk.raisedByYear.back()},
            {"probability", onlyIf(isNoisy, risk.byYear.back())},
            {"probability_by_year", isNoisy ? toJsonArray(risk.byYear) : QJsonValue()},
            {"kept_without_noise", isNoisy ? QJsonValue() : risk.byYear.back() > 0},
            {"best_catches", risk.bestCatches ? pairJson(*risk.bestCatches) : QJsonValue()}};
}

Output runViability(const Invocation& call) {
    if (call.has("output") && !call.has("fit"))
        throw InputError(Tr::tr("--output goes with --fit, and its name must end in .pesca."));
    const auto scenario = call.scenario<Scenario>();
    const Assessment kernel = assess(scenario, call.job.part(0, 0.1));
    const QuotaAssessment quotas = assessQuotas(scenario, call.job.part(0.1, 0.3));
    Output output{.json = viabilityJson(scenario, kernel, quotas), .about = scenario.about};

    const Results asked = result::kernel | (call.has("fit") ? result::fit : 0) |
                          (call.has("risk") ? result::risk : 0);
    if (!call.has("output"))
        output.idlePaths = pathsNotAffecting(asked, scenario);
    // What was asked for comes first, so that --chart and --table write it.
    if (call.has("fit")) {
        const Fit fit = fitParameters(scenario, call.job.part(0.3, 0.5));
        output.json["fit"] = fitJson(scenario, fit);
        appendPresentation(output.presentation, presentFit(scenario, fit));
        output.json["plausible"] = output.presentation.notes.arePlausible();
        if (call.has("output")) {
            requireUsableOrForced(call, output.presentation.notes);
            output.scenarios.emplace("output", withFit(scenario, fit));
        }
    }
    if (call.has("risk")) {
        const Risk risk = assessRisk(scenario, call.job.part(0.5, 1));
        output.json["risk"] = riskJson(risk);
        appendPresentation(output.presentation, presentRisk(scenario, risk));
    }
    if (!call.has("fit") && !call.has("risk")) {
        const Presentation verdicts = presentQuotas(scenario, quotas);
        appendPresentation(output.presentation, presentKernel(scenario, kernel));
        appendPresentation(output.presentation, verdicts);
        // The kernel is the first chart, and the verdicts the first tables.
        std::vector<ResultTable>& tables = output.presentation.tables;
        std::rotate(tables.begin(), tables.end() - std::ssize(verdicts.tables), tables.end());
    }
    return output;
}

} // namespace

Command viabilityCommand() {
    return {.name = "viability",
            .operands = {"FILE"},
            .summary = Tr::tr("Find the states and quotas that sustain a prey and its predator."),
            .options = {{"fit", {}, Tr::tr("Fit the five parameters to the observed years.")},
                        {"output", "OUT.pesca",
                         Tr::tr("With --fit, save the scenario with the fitted parameters.")},
                        {"risk", {}, Tr::tr("Give the probability of keeping the thresholds.")}},
            .run = runViability};
}

} // namespace pesca::cli
