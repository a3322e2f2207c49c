#include "ui/results/tradeoff/frontier_study.h"
#include "ui/results/tradeoff/presentations.h"

namespace pesca::tradeoff {
namespace {

Fishery fisheryOf(const StudyRequest& request) {
    return {request.scenario.as<Scenario>(), request.environment, request.job.part(0, 0.2)};
}

StudyResultPointer runIndicators(const StudyRequest& request) {
    const Fishery fishery = fisheryOf(request);
    return presentedBy(fishery.scenario(),
                       std::array{resultsAsSet(fishery, request.job.part(0.2, 1))}, presentAsSet);
}

StudyResultPointer runOptimum(const std::shared_ptr<FrontierSession>& session,
                              const StudyRequest& request) {
    const Fishery fishery = fisheryOf(request);
    return presentedBy(
        fishery.scenario(),
        std::array{resultsAtBest(fishery, request.job.part(0.2, 1), &session->cache)},
        presentAtBest);
}

// The environment in view comes first.
StudyResultPointer runDecision(const StudyRequest& request) {
    const auto& scenario = request.scenario.as<Scenario>();
    std::vector<Decision> decisions;
    for (std::size_t index = 0; index < scenario.environments.size(); ++index)
        decisions.insert(
            int(index) == request.environment ? decisions.begin() : decisions.end(),
            decide(scenario, int(index), request.job.step(index, scenario.environments.size())));
    return presentedBy(scenario, decisions, presentDecisions);
}

StudyResultPointer runEnvironments(const std::shared_ptr<FrontierSession>& session,
                                   const StudyRequest& request) {
    const auto& scenario = request.scenario.as<Scenario>();
    return presentedBy(scenario, compareEnvironments(scenario, request.job, &session->cache),
                       presentAcrossEnvironments);
}

StudyResultPointer runForecast(const StudyRequest& request) {
    const auto& scenario = request.scenario.as<Scenario>();
    return presentedBy(scenario,
                       std::array{valueForecasts(scenario, request.environment,
                                                 chartedSkills(scenario), request.job)},
                       presentForecastValues);
}

StudyResultPointer runSensitivity(const StudyRequest& request) {
    const auto& scenario = request.scenario.as<Scenario>();
    return presentedBy(
        std::bind_front(presentSensitivity,
                        analyseSensitivity(scenario, request.environment, request.job), scenario));
}

} // namespace

Analysis analysis() {
    const auto session = std::make_shared<FrontierSession>();
    return {
        .kind = Scenario::kind,
        .name = Tr::tr("Profit and biomass"),
        .examples = {{"anchoveta.pesca", Tr::tr("Anchoveta, north-centre stock")},
                     {"anchoveta-el-nino.pesca", Tr::tr("Anchoveta with El Niño events")},
                     {"anchoveta-stock-debil.pesca", Tr::tr("A weak stock in a warm year")}},
        .studies = {
            {.id = "frontier",
             .title = Tr::tr("Frontier"),
             .run =
                 [session](const StudyRequest& request) { return runFrontier(*session, request); },
             .session = session},
            {"indicators", Tr::tr("Indicators"), runIndicators},
            {"optimum", Tr::tr("Optimum"), std::bind_front(runOptimum, session)},
            {.id = "decision",
             .title = Tr::tr("Decision"),
             .run = runDecision,
             .fieldGroup = "decision"},
            {.id = "environments",
             .title = Tr::tr("Environments"),
             .run = std::bind_front(runEnvironments, session),
             .fieldGroup = "across_environments"},
            {.id = "forecast",
             .title = Tr::tr("Forecasts"),
             .run = runForecast,
             .fieldGroup = "forecast"},
            {.id = "sensitivity",
             .title = Tr::tr("Sensitivity"),
             .run = runSensitivity,
             .onRequest = true,
             .description = Tr::tr("Finds which parameters move the best profit and biomass most, "
                                   "and sweeps one of them. The policy is optimised again for "
                                   "every value, so a rule with several parameters takes longer."),
             .fieldGroup = "sensitivity"}}};
}

} // namespace pesca::tradeoff
