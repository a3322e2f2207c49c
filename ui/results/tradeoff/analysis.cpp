#include "ui/results/tradeoff/frontier_study.h"
#include "ui/results/tradeoff/presentations.h"

namespace pesca::tradeoff {
namespace {

// The selected rule is looked up as the result is shown, so that choosing another computes nothing.
StudyResultPointer runIndicators(const std::shared_ptr<FrontierSession>& session, bool asSet,
                                 const StudyRequest& request) {
    const Fishery fishery(request.scenario.as<Scenario>(), request.environment,
                          request.job.part(0, 0.2));
    const Job rest = request.job.part(0.2, 1);
    const std::array results{asSet ? resultsAsSet(fishery, rest)
                                   : resultsAtBest(fishery, rest, &session->cache)};
    std::map<QString, DrawOutcomes> byDraw;
    if (const auto posterior =
            PosteriorOutcomes::of(fishery.scenario(), request.environment, rest.quiet())) {
        for (const Performance& one : results.front().performances)
            byDraw[one.policy.name] = posterior->outcomesOf(one.policy, {}, rest);
    }
    return presentedBy([session, asSet, results, byDraw, scenario = fishery.scenario()] {
        Presentation shown =
            asSet ? presentAsSet(scenario, results) : presentAtBest(scenario, results);
        const QString& name = scenario.policies[chosenPolicy(scenario, session->choice())].name;
        focusOn(shown, scenario, results.front(), name, asSet);
        if (byDraw.contains(name))
            addDrawIntervals(shown.answers.front().figures, byDraw.at(name));
        shown.tablesFirst = true;
        return shown;
    });
}

StudyResultPointer runCurves(const std::shared_ptr<FrontierSession>& session,
                             const StudyRequest& request) {
    const auto& scenario = request.scenario.as<Scenario>();
    return presentedBy(scenario,
                       compareCurves(scenario, request.environment, request.job, &session->cache),
                       presentAcrossCurves);
}

// The environment in view comes first.
StudyResultPointer runDecision(const StudyRequest& request) {
    const auto& scenario = request.scenario.as<Scenario>();
    std::vector<Decision> decisions;
    for (std::size_t index = 0; index < scenario.environments.size(); ++index)
        decisions.insert(
            int(index) == request.environment ? decisions.begin() : decisions.end(),
            decide(scenario, int(index), request.job.step(index, scenario.environments.size())));
    return presentedBy([scenario, decisions] {
        Presentation shown = presentDecisions(scenario, decisions);
        markAdvice(shown, decisions.front());
        return shown;
    });
}

StudyResultPointer runEnvironments(const std::shared_ptr<FrontierSession>& session,
                                   const StudyRequest& request) {
    const auto& scenario = request.scenario.as<Scenario>();
    return presentedBy(
        [scenario, result = compareEnvironments(scenario, request.job, &session->cache)] {
            // The table that the answer comes from goes first.
            Presentation shown = presentAcrossEnvironments(scenario, result);
            std::rotate(shown.tables.begin(), shown.tables.begin() + 1, shown.tables.begin() + 3);
            shown.tablesFirst = true;
            return shown;
        });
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
        .examples = {{"anchoveta-ajustada.pesca", Tr::tr("Anchoveta, fitted to 2000-2026")},
                     {"anchoveta.pesca", Tr::tr("Anchoveta, with illustrative parameters")},
                     {"anchoveta-el-nino.pesca", Tr::tr("Anchoveta with El Niño events")},
                     {"anchoveta-stock-debil.pesca", Tr::tr("A weak stock in a warm year")},
                     {"anchoveta-formulas.pesca", Tr::tr("Anchoveta, with rules as formulas")}},
        .studies =
            {{.id = "frontier",
              .title = Tr::tr("Frontier"),
              .run =
                  [session](const StudyRequest& request) { return runFrontier(*session, request); },
              .session = session},
             {.id = "indicators",
              .title = Tr::tr("Indicators"),
              .run = std::bind_front(runIndicators, session, true),
              .session = session,
              .isUnderMore = true},
             {.id = "optimum",
              .title = Tr::tr("Indicators at their best"),
              .run = std::bind_front(runIndicators, session, false),
              .session = session,
              .isUnderMore = true},
             {.id = "decision",
              .title = Tr::tr("Decision"),
              .run = runDecision,
              .fieldGroup = "decision",
              .otherFields = {"stock.adult_biomass_t", "stock.juvenile_biomass_t",
                              "stock.adult_weight_g", "stock.start_year", "stock.first_season",
                              "management.survey_cv", "management.max_fraction",
                              "management.max_risk"},
              .fieldsTitle = Tr::tr("This season's survey, and the limits on the advice")},
             {.id = "environments",
              .title = Tr::tr("Environments"),
              .run = std::bind_front(runEnvironments, session),
              .fieldGroup = "across_environments",
              .isUnderMore = true},
             {.id = "forecast",
              .title = Tr::tr("Forecasts"),
              .run = runForecast,
              .fieldGroup = "forecast",
              .isUnderMore = true},
             {.id = "curves",
              .title = Tr::tr("Two curves"),
              .run = std::bind_front(runCurves, session),
              .onRequest = true,
              .description = Tr::tr("After a fit to history: the frontier of each recruitment "
                                    "curve, the setting that loses least whichever is true, and "
                                    "the chance that one rule beats another."),
              .isUnderMore = true},
             {.id = "sensitivity",
              .title = Tr::tr("Sensitivity"),
              .run = runSensitivity,
              .onRequest = true,
              .description = Tr::tr("Finds which parameters move the best profit and biomass most, "
                                    "and sweeps one of them. The policy is optimised again for "
                                    "every value, so a rule with several parameters takes longer."),
              .fieldGroup = "sensitivity",
              .isUnderMore = true}},
        .question = Tr::tr("Which harvest rule is best, and what quota should this season have?"),
        .keyFields = {"stock.adult_biomass_t", "stock.juvenile_biomass_t", "stock.adult_weight_g",
                      "reference_points.limit_biomass_t", "reference_points.target_biomass_t",
                      "management.max_risk"},
        .stockGroups = {"stock", "growth", "mortality", "recruitment", "economy", "objective",
                        "reference_points", "environment", "policy"},
        .withoutExample =
            [](const AnyScenario& any) {
                Scenario own = any.as<Scenario>();
                own.fleet.maxFractionCaught =
                    own.fleet.maxFractionCaught.value_or(usualMaxFractionCaught);
                return AnyScenario(own);
            },
        .startingExample = 1,
        .departures = [](const AnyScenario& any) { return departuresFromFit(any.as<Scenario>()); },
        .mainResult = result::frontierMarks};
}

} // namespace pesca::tradeoff
