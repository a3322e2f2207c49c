#include "app/cli/command.h"

#include "app/commands/tradeoff/tradeoff_json.h"
#include "app/commands/tradeoff/trajectories_csv.h"
#include "core/common/transformed.h"
#include "core/fields/field_tree.h"
#include "core/io/scenario/situations.h"
#include "ui/results/tradeoff/choice_study.h"
#include "ui/results/tradeoff/frontier_chart.h"
#include "ui/results/tradeoff/frontier_study.h"
#include "ui/results/tradeoff/frontier_tables.h"
#include "ui/results/tradeoff/policy_charts.h"
#include "ui/results/tradeoff/presentations.h"
#include "ui/results/tradeoff/shock_study.h"
#include "ui/results/tradeoff/verdicts.h"

namespace pesca::cli {
namespace {

// analyse(index of an environment, its share of the job), for each environment.
template <class Analyse>
auto inEachEnvironment(const tradeoff::Scenario& scenario, const Job& job, Analyse analyse) {
    std::vector<decltype(analyse(0, job))> results;
    for (std::size_t index = 0; index < scenario.environments.size(); ++index)
        results.push_back(analyse(int(index), job.step(index, scenario.environments.size())));
    return results;
}

// Runs a study on only the environment that --environment names, if it names one.
std::function<Output(const Invocation&)>
asStudy(Results results, Output (*run)(const Invocation&, const tradeoff::Scenario&)) {
    return [=](const Invocation& call) {
        auto scenario = call.scenario<tradeoff::Scenario>();
        const auto only = call.environment(scenario.environmentNames());
        QStringList unused = pathsNotAffecting(results, scenario);
        for (int other = 0; only && other < int(scenario.environments.size()); ++other) {
            if (other != *only)
                unused << QString("environment.%1").arg(other + 1);
        }
        if (only)
            scenario.environments = {scenario.environments[*only]};
        Output output = run(call, scenario);
        output.about = scenario.about;
        output.idlePaths = unused;
        return output;
    };
}

QJsonObject policyResultsJson(const tradeoff::Scenario& scenario,
                              const std::vector<tradeoff::PolicyResults>& all) {
    QJsonArray results;
    QJsonArray environments;
    for (const tradeoff::PolicyResults& one : all) {
        for (const tradeoff::Performance& performance : one.performances)
            results << toJson(one.environment, performance, scenario);
        QJsonArray ties;
        for (const tradeoff::Tie& tie : one.ties)
            ties << QJsonArray{one.performances[tie.first].policy.name,
                               one.performances[tie.second].policy.name};
        environments << QJsonObject{
            {"environment", one.environment},
            {"unfished_adult_biomass_t", one.unfished.adultsT.mean},
            {"biomass_value_usd_per_t", one.biomassValueUsdPerT},
            {"within_noise", one.performances.empty() || one.performances.front().hasNoise()
                                 ? ties
                                 : QJsonValue()}};
    }
    return {{"results", results}, {"environments", environments}};
}

Output runSimulate(const Invocation& call, const tradeoff::Scenario& scenario) {
    std::optional<TrajectoriesCsv> csv;
    if (call.has("trajectories"))
        csv.emplace(call.text("trajectories"));
    std::vector<Chart> charts;
    const auto results =
        inEachEnvironment(scenario, call.job, [&](int environment, const Job& job) {
            const tradeoff::Fishery fishery(scenario, environment, job.part(0, 0.2));
            for (int index = 0;
                 environment == 0 && call.has("chart") && index < int(scenario.policies.size());
                 ++index) {
                const tradeoff::Policy& policy = scenario.policies[index];
                charts.push_back(trajectoriesChart(
                    scenario, fishery.environment().name, policy, index,
                    summarizeTrajectories(fishery.simulator(), policy, job.quiet()), true));
                charts.back().id += '-' + QString::number(index + 1);
            }
            if (csv)
                csv->add(fishery, job.part(0.2, 0.9));
            return resultsAsSet(fishery, job.part(csv ? 0.9 : 0.2, 1));
        });
    if (csv)
        csv->commit();
    Presentation presentation = presentPolicies(scenario, results);
    presentation.charts.insert(presentation.charts.begin(), charts.begin(), charts.end());
    return {policyResultsJson(scenario, results), presentation};
}

Output runOptimize(const Invocation& call, const tradeoff::Scenario& scenario) {
    const auto results =
        inEachEnvironment(scenario, call.job, [&](int environment, const Job& job) {
            return resultsAtBest(tradeoff::Fishery(scenario, environment, job.part(0, 0.1)),
                                 job.part(0.1, 1));
        });
    return {policyResultsJson(scenario, results), presentPolicies(scenario, results)};
}

Output runFrontier(const Invocation& call, const tradeoff::Scenario& scenario) {
    const bool drawsOne = call.has("chart") && scenario.environments.size() == 1;
    tradeoff::ViewChoice view;
    view.withFresh = view.withBand = drawsOne && call.has("uncertainty");
    view.withTrajectories = false;
    view.withDetails = call.has("json");
    const auto pictures =
        inEachEnvironment(scenario, call.job, [&](int environment, const Job& job) {
            return tradeoff::FrontierExplorer().explore(scenario, environment, view, job);
        });
    const bool summarises =
        !call.has("json") && !call.has("points") && (call.has("summary") || call.isOnTerminal);
    Output output;
    Presentation& shown = output.presentation;
    QJsonArray frontiers;
    QJsonArray doubts;
    std::vector<const tradeoff::FrontierSet*> sets;
    for (const tradeoff::FrontierPicture& picture : pictures) {
        sets.push_back(&picture);
        const Presentation own = describeFrontier(picture);
        shown.findings << picture.environmentName() + ": " + own.findings.join(' ');
        shown.notes << own.notes
                    << noFreshReplicatesWarning(scenario,
                                                scenario.environments[picture.environment]);
        shown.answers.push_back(own.answers.front());
        if (summarises)
            output.summary.push_back(frontierSummaryTable(picture, true));
        for (std::size_t policy = 0; policy < picture.pointValues.size(); ++policy)
            frontiers << toJson(picture, policy);
        if (picture.leader)
            doubts << toJson(picture, *picture.leader);
    }
    if (!call.has("json") || call.has("table"))
        shown.tables = {frontierPointsTable(sets)};
    if (call.has("chart"))
        shown.charts = {drawsOne ? frontierChart(pictures.front(), view)
                                 : overlaidFrontiersChart(
                                       scenario, scenario.environmentNames(),
                                       transformed(pictures, &tradeoff::FrontierSet::frontiers))};
    if (summarises)
        output.summary.back().note =
            Tr::tr("pesca-cli frontier --points lists every point of the frontiers.");
    output.json = {{"frontiers", frontiers}, {"uncertainty", doubts}};
    return output;
}

Output runCurves(const Invocation& call, const tradeoff::Scenario& scenario) {
    Output output;
    QJsonArray json;
    for (const tradeoff::AcrossCurves& across :
         inEachEnvironment(scenario, call.job, [&](int environment, const Job&job) {
             return compareCurves(scenario, environment, job);
         })) {
        Presentation shown = presentAcrossCurves(scenario, across);
        for (ResultTable& table : shown.tables)
            table.title += " — " + scenario.environments[across.environment].name;
        appendPresentation(output.presentation, shown);
        json << toJson(scenario, across);
    }
    output.json = {{"environments", json}};
    return output;
}

Output runDecision(const Invocation& call, const tradeoff::Scenario& scenario) {
    const auto decisions =
        inEachEnvironment(scenario, call.job, std::bind_front(tradeoff::decide, scenario));
    return {toJson(scenario, decisions), presentDecisions(scenario, decisions)};
}

Output runShock(const Invocation& call, const tradeoff::Scenario& scenario) {
    const auto shocks =
        inEachEnvironment(scenario, call.job, std::bind_front(tradeoff::simulateShock, scenario));
    Output output{toJson(scenario, shocks)};
    for (const tradeoff::Shock& shock : shocks) {
        Presentation shown = presentShock(scenario, shock, scenario.presentRule());
        shown.answers.front().subject += " — " + scenario.environments[shock.environment].name;
        appendPresentation(output.presentation, shown);
    }
    output.presentation.findings.removeDuplicates();
    return output;
}

// Its situations name their own environments.
Output runChoose(const Invocation& call) {
    const auto scenario = call.scenario<tradeoff::Scenario>();
    const std::vector<tradeoff::SituatedScenario> situations = situate(scenario);
    for (const tradeoff::SituatedScenario& situated : situations)
        call.refuseUnitSlips(situated.scenario);
    const tradeoff::Choice choice = chooseRule(scenario, situations, call.job);
    return {toJson(choice), presentChoice(scenario, choice), scenario.about,
            pathsNotAffecting(tradeoff::result::choice, scenario)};
}

Output runForecast(const Invocation& call, const tradeoff::Scenario& scenario) {
    const std::vector<double> skills =
        call.has("chart") ? chartedSkills(scenario) : std::vector{scenario.forecastSkill};
    const auto values = inEachEnvironment(scenario, call.job, [&](int environment, const Job& job) {
        return valueForecasts(scenario, environment, skills, job);
    });
    QJsonArray horizons;
    for (const tradeoff::ForecastValue& value : values) {
        for (const tradeoff::ForecastGain& gain : value.gains) {
            if (gain.skill == scenario.forecastSkill)
                horizons << toJson(value, gain);
        }
    }
    return {{{"horizons", horizons}}, presentForecastValues(scenario, values)};
}

Output runEnvironments(const Invocation& call, const tradeoff::Scenario& scenario) {
    const tradeoff::AcrossEnvironments result = compareEnvironments(scenario, call.job);
    const auto listed = [&](const std::vector<tradeoff::PolicyAcross>& policies) {
        QJsonArray array;
        for (const tradeoff::PolicyAcross& across : policies) {
            if (across.found())
                array << toJson(scenario, across);
        }
        return array;
    };
    return {{{"as_set", listed(result.asSet)}, {"optimized", listed(result.robust)}},
            presentAcrossEnvironments(scenario, result)};
}

} // namespace

std::vector<Command> tradeoffCommands() {
    return {
        {"simulate",
         {"FILE"},
         Tr::tr("Simulate each policy as set, with its indicators."),
         {{"trajectories", "OUT.csv", Tr::tr("Write every season of every replicate.")}},
         asStudy(tradeoff::result::indicators, runSimulate)},
        {"optimize",
         {"FILE"},
         Tr::tr("Find each policy's best setting for the objective."),
         {},
         asStudy(tradeoff::result::optimum, runOptimize)},
        {"frontier",
         {"FILE"},
         Tr::tr("Find each policy's frontier, from the most profit to no fishing."),
         {{"uncertainty",
           {},
           Tr::tr(
               "Draw the fresh replicates and the band of a fit on the chart of one environment.")},
          {"points",
           {},
           Tr::tr("List every point, as is done when the output goes to a file or a pipe.")},
          {"summary",
           {},
           Tr::tr("Give only each rule as set and at its best, as is done on a terminal.")}},
         asStudy(tradeoff::result::frontierMarks, runFrontier)},
        {"decision",
         {"FILE"},
         Tr::tr("Give this season's decision table and advice."),
         {fieldOption("q", "Q", "decision.current_q", Tr::tr("This season's Q, if known.")),
          fieldOption("quota", "T", "decision.own_quota_t",
                      Tr::tr("Also assess this quota, in tonnes."))},
         asStudy(tradeoff::result::decision, runDecision)},
        seasonCommand(),
        {"shock",
         {"FILE"},
         Tr::tr("Put every rule through one El Niño, beside no fishing."),
         {},
         asStudy(tradeoff::result::shock, runShock)},
        {"choose",
         {"FILE"},
         Tr::tr("Hold each rule against the goals, tune it to them, and recommend one."),
         {},
         runChoose},
        {"forecast",
         {"FILE"},
         Tr::tr("Value forecasts 6 and 12 months ahead."),
         {fieldOption("skill", "R", "forecast.skill",
                      Tr::tr("The forecasts' skill, from 0 to 1."))},
         asStudy(tradeoff::result::forecast, runForecast)},
        {"environments",
         {"FILE"},
         Tr::tr("Compare policies across environments, and optimise each for all of them."),
         {},
         asStudy(tradeoff::result::acrossEnvironments, runEnvironments)},
        {"curves",
         {"FILE"},
         Tr::tr(
             "Compare the two recruitment curves of a fit, and find the settings of least regret."),
         {},
         asStudy(tradeoff::result::frontierMarks, runCurves)}};
}

} // namespace pesca::cli
