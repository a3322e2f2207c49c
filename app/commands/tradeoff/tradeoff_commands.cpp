#include "app/cli/command.h"

#include "app/commands/tradeoff/tradeoff_json.h"
#include "core/fields/field_tree.h"
#include "core/io/trajectories_csv.h"
#include "ui/results/tradeoff/frontier_chart.h"
#include "ui/results/tradeoff/policy_charts.h"
#include "ui/results/tradeoff/presentations.h"
#include "ui/results/tradeoff/verdicts.h"
#include "ui/results/tradeoff/wording.h"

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
        if (call.has("q")) {
            scenario.decision.currentQ = call.number("q", positiveUpTo(100));
            unused << "decision.current_q";
        }
        if (const auto skill = call.number("skill", {0, 1})) {
            scenario.forecastSkill = *skill;
            unused << "forecast.skill";
        }
        if (only)
            scenario.environments = {scenario.environments[*only]};
        Output output = run(call, scenario);
        output.about = scenario.about;
        output.idlePaths = unused;
        return output;
    };
}

QJsonObject policyResultsJson(const std::vector<tradeoff::PolicyResults>& all) {
    QJsonArray results;
    QJsonArray environments;
    for (const tradeoff::PolicyResults& one : all) {
        for (const tradeoff::Performance& performance : one.performances)
            results << toJson(one.environment, performance);
        QJsonArray ties;
        for (const tradeoff::Tie& tie : one.ties)
            ties << QJsonArray{one.performances[tie.first].policy.name,
                               one.performances[tie.second].policy.name};
        environments << QJsonObject{
            {"environment", one.environment},
            {"unfished_adult_biomass_t", one.unfishedAdultsT},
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
                    summarizeTrajectories(fishery.simulator(), policy, job.quiet()),
                    fishery.unfishedAdultsT()));
                charts.back().id += '-' + QString::number(index + 1);
            }
            if (csv)
                csv->add(fishery, job.part(0.2, 0.9));
            return resultsAsSet(fishery, job.part(csv ? 0.9 : 0.2, 1));
        });
    if (csv)
        csv->commit();
    Presentation presentation = presentAsSet(scenario, results);
    presentation.charts.insert(presentation.charts.begin(), charts.begin(), charts.end());
    return {policyResultsJson(results), presentation};
}

Output runOptimize(const Invocation& call, const tradeoff::Scenario& scenario) {
    const auto results =
        inEachEnvironment(scenario, call.job, [&](int environment, const Job& job) {
            return resultsAtBest(tradeoff::Fishery(scenario, environment, job.part(0, 0.1)),
                                 job.part(0.1, 1));
        });
    return {policyResultsJson(results), presentAtBest(scenario, results)};
}

Output runFrontier(const Invocation& call, const tradeoff::Scenario& scenario) {
    const auto views = inEachEnvironment(scenario, call.job, [&](int environment, const Job& job) {
        return tradeoff::FrontierView(tradeoff::Fishery(scenario, environment, job.part(0, 0.1)),
                                      job.part(0.1, 1));
    });
    Presentation presentation{.tables = {frontierPointsTable(views)}};
    QJsonArray json;
    std::vector<std::vector<tradeoff::Frontier>> frontiers;
    QJsonArray doubts;
    const bool summarises =
        !call.has("json") && !call.has("points") && (call.has("summary") || call.isOnTerminal);
    std::vector<ResultTable> summary;
    std::optional<tradeoff::FrontierBand> posterior;
    for (const tradeoff::FrontierView& view : views) {
        const tradeoff::Environment& environment = scenario.environments[view.environment];
        const tradeoff::Marks marks = view.marksFor({});
        for (std::size_t policy = 0; policy < scenario.policies.size(); ++policy) {
            QJsonObject entry =
                toJson(environment.name, scenario.policies[policy], view.frontiers[policy]);
            entry["best_point"] =
                onlyIf(marks.points[policy].has_value(), double(marks.points[policy].value_or(0)));
            entry["as_set"] = meansJson(view.asSet[policy]);
            json << entry;
        }
        for (const QString& finding : frontierFindings(view, marks))
            presentation.findings << environment.name + ": " + finding;
        presentation.notes << frontierWarnings(view);
        presentation.answers.push_back(frontierAnswer(view, marks));
        if (summarises)
            summary.push_back(frontierSummaryTable(view, marks));
        if (const auto ofFit =
                tradeoff::PosteriorOutcomes::of(scenario, view.environment, call.job.quiet())) {
            posterior.emplace(*ofFit, view, marks, call.job);
            posterior->qualify(presentation.answers.back(), marks);
            if (const QString headline = posterior->bestRates
                                             ? tradeoff::curvesDisagreement(*posterior->bestRates)
                                             : QString();
                !headline.isEmpty())
                presentation.findings << environment.name + ": " + headline;
            doubts << toJson(view, *posterior);
        }
        presentation.notes << noFreshReplicatesWarning(scenario, environment);
        frontiers.push_back(view.frontiers);
    }
    if (call.has("chart"))
        presentation.charts = {
            views.size() == 1
                ? frontierChart(views.front(), views.front().marksFor({}), call.has("uncertainty"))
                : overlaidFrontiersChart(scenario, scenario.environmentNames(), frontiers)};
    if (posterior && views.size() == 1 && call.has("chart"))
        posterior->drawBand(presentation.charts.front(), views.front(), views.front().marksFor({}));
    if (summarises)
        summary.back().note =
            Tr::tr("pesca-cli frontier --points lists every point of the frontiers.");
    return {.json = {{"frontiers", json}, {"uncertainty", doubts}},
            .presentation = presentation,
            .summary = summary};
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
        inEachEnvironment(scenario, call.job, [&](int environment, const Job& job) {
            return decide(scenario, environment, job);
        });
    QJsonArray rows;
    QJsonArray advice;
    for (const tradeoff::Decision& decision : decisions) {
        for (const tradeoff::QuotaOutcome& row : decision.table)
            rows << toJson(decision, row);
        advice << adviceJson(decision);
    }
    return {{{"rows", rows}, {"advice", advice}, {"max_fraction", advisedMaxFraction(scenario)}},
            presentDecisions(scenario, decisions)};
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
            if (across.status == tradeoff::SearchStatus::Found)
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
         {{"uncertainty", {}, Tr::tr("Draw the fresh replicates on the chart of one environment.")},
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
         {{"q", "Q", Tr::tr("This season's Q, if known.")}},
         asStudy(tradeoff::result::decision, runDecision)},
        {"forecast",
         {"FILE"},
         Tr::tr("Value forecasts 6 and 12 months ahead."),
         {{"skill", "R", Tr::tr("The forecasts' skill, from 0 to 1.")}},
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
