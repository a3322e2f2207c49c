#include "core/common/transformed.h"
#include "core/tradeoff/choice/templates.h"
#include "ui/results/tradeoff/choice_study.h"
#include "ui/results/tradeoff/entry_words.h"
#include "ui/results/tradeoff/frontier_study.h"
#include "ui/results/tradeoff/presentations.h"
#include "ui/results/tradeoff/shock_study.h"

namespace pesca::tradeoff {
namespace {

// The selected rule is looked up as the result is shown, so that choosing another computes nothing.
StudyResultPointer runIndicators(const SessionPointer& session, bool asSet,
                                 const StudyRequest& request) {
    const auto& scenario = request.scenario.as<Scenario>();
    const PolicyResults results =
        session->studies.policies(scenario, request.environment, asSet, request.job);
    return presentedBy([session, scenario, results] {
        Presentation shown =
            presentPolicies(scenario, {&results, 1}, session->view().policyIn(scenario));
        shown.leadingTables = shown.tables.size();
        return shown;
    });
}

StudyResultPointer runCurves(const SessionPointer& session, const StudyRequest& request) {
    const auto& scenario = request.scenario.as<Scenario>();
    return presentedBy(presentAcrossCurves, scenario,
                       session->studies.curves(scenario, request.environment, request.job));
}

StudyResultPointer runDecision(const StudyRequest& request) {
    const auto& scenario = request.scenario.as<Scenario>();
    return presentedBy([scenario, decision = decide(scenario, request.environment, request.job)] {
        Presentation shown = presentDecisions(scenario, {&decision, 1});
        shown.tables = {shown.tables.back(), shown.tables.front()};
        return shown;
    });
}

StudyResultPointer runShock(const SessionPointer& session, const StudyRequest& request) {
    constexpr int sketchReplicates = 128;
    const auto resultOf = [&](const Scenario& scenario, const Job& job) {
        return presentedBy(
            [session, scenario, shock = simulateShock(scenario, request.environment, job)] {
                const ViewChoice view = session->view();
                return presentShock(scenario, shock, view.policyIn(scenario), view.hidden);
            });
    };
    if (Scenario sketch = request.scenario.as<Scenario>();
        request.publish &&
        std::exchange(sketch.simulation.replicates, sketchReplicates) > 2 * sketchReplicates)
        request.publish(resultOf(sketch, request.job.quiet()));
    return resultOf(request.scenario.as<Scenario>(), request.job);
}

StudyResultPointer runEnvironments(const SessionPointer& session, const StudyRequest& request) {
    const auto& scenario = request.scenario.as<Scenario>();
    return presentedBy([scenario, result = session->studies.environments(scenario, request.job)] {
        // The table that the answer comes from goes first.
        Presentation shown = presentAcrossEnvironments(scenario, result);
        std::rotate(shown.tables.begin(), shown.tables.begin() + 1, shown.tables.begin() + 3);
        shown.leadingTables = shown.tables.size();
        return shown;
    });
}

StudyResultPointer runForecast(const StudyRequest& request) {
    const auto& scenario = request.scenario.as<Scenario>();
    return presentedBy(presentForecastValues, scenario,
                       std::array{valueForecasts(scenario, request.environment,
                                                 chartedSkills(scenario), request.job)});
}

StudyResultPointer runSensitivity(const SessionPointer& session, const StudyRequest& request) {
    const auto& scenario = request.scenario.as<Scenario>();
    return presentedBy(presentSensitivity,
                       session->studies.sensitivity(scenario, request.environment, request.job),
                       scenario);
}

std::vector<Study> studies() {
    const auto session = std::make_shared<Session>();
    return {
        {.id = "frontier",
         .title = Tr::tr("Frontier"),
         .run = std::bind_front(runFrontier, session),
         .session = session},
        {.id = "choice",
         .title = Tr::tr("Choose a rule"),
         .run = std::bind_front(runChoice, session),
         .onRequest = true,
         .description = Tr::tr(
             "Holds each rule against the goals in every situation, and tunes it to meet them."),
         .editedGroups = {"goal", "situation", "choice"},
         .session = session},
        {.id = "shock",
         .title = Tr::tr("El Niño"),
         .run = std::bind_front(runShock, session),
         .editedGroups = {"shock"},
         .session = session},
        {.id = "decision",
         .title = Tr::tr("Season"),
         .run = runDecision,
         .editedGroups = {"decision"}},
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
        {.id = "environments",
         .title = Tr::tr("Optimum by environment"),
         .run = std::bind_front(runEnvironments, session),
         .fieldGroup = "across_environments",
         .isUnderMore = true},
        {.id = "curves",
         .title = Tr::tr("Regret"),
         .run = std::bind_front(runCurves, session),
         .onRequest = true,
         .description = Tr::tr("After a fit to history: the frontier of each recruitment "
                               "curve, the setting that loses least whichever is true, and "
                               "the chance that one rule beats another."),
         .isUnderMore = true},
        {.id = "forecast",
         .title = Tr::tr("Forecasts"),
         .run = runForecast,
         .fieldGroup = "forecast",
         .isUnderMore = true},
        {.id = "sensitivity",
         .title = Tr::tr("Sensitivity"),
         .run = std::bind_front(runSensitivity, session),
         .onRequest = true,
         .description = Tr::tr("Finds which parameters move the best profit and biomass most, "
                               "and sweeps one of them. The policy is optimised again for "
                               "every value, so a rule with several parameters takes longer."),
         .fieldGroup = "sensitivity",
         .isUnderMore = true}};
}

} // namespace

Analysis analysis() {
    return {
        .kind = Scenario::kind,
        .name = Tr::tr("Profit and biomass"),
        .examples = {{"anchoveta-ajustada.pesca", Tr::tr("Anchoveta, fitted to 2000-2026")},
                     {"anchoveta.pesca",
                      Tr::tr("The case of Costello, Rassweiler and Gaines (2010)")},
                     {"anchoveta-el-nino.pesca", Tr::tr("Anchoveta with El Niño events")},
                     {"anchoveta-stock-debil.pesca", Tr::tr("A weak stock in a warm year")},
                     {"anchoveta-formulas.pesca", Tr::tr("Anchoveta, with rules as formulas")}},
        .studies = studies(),
        .question = Tr::tr("Which harvest rule is best, and what quota should this season have?"),
        .keyFields = {"stock.adult_biomass_t", "stock.juvenile_biomass_t", "stock.adult_weight_g",
                      "reference_points.limit_biomass_t", "reference_points.target_biomass_t",
                      "management.max_risk"},
        .departures =
            [](const AnyScenario& any) {
                return any.is<Scenario>() ? departuresFromFit(any.as<Scenario>()) : QStringList();
            },
        .mainResult = result::frontierMarks,
        .templates = [](const AnyScenario& any,
                        const QString& list) { return templatesFor(any.as<Scenario>(), list); },
        .describeEntry = [](const AnyScenario& any, const QString& list,
                            int index) { return describeEntry(any.as<Scenario>(), list, index); },
        .withoutUsers =
            [](const AnyScenario& any, const QString& list, int index) {
                Scenario scenario = any.as<Scenario>();
                const QStringList users = dropUsersOf(scenario, list, index);
                return std::pair(users, AnyScenario(scenario));
            },
        .keyFigures = keyFigures,
        .presentRuleField = "choice.present_policy"};
}

} // namespace pesca::tradeoff
