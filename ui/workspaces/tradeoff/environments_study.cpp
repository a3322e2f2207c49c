#include "ui/workspaces/tradeoff/environments_study.h"

#include "ui/workspaces/tradeoff/frontier_chart.h"
#include "ui/workspaces/tradeoff/wording.h"

namespace pesca::tradeoff {
namespace {

ResultTable regretTable(ResultTable table, const Scenario& scenario,
                        const std::vector<PolicyAcross>& policies) {
    const QString regretHelp = Tr::tr("How much value it gives up against the best setting of any "
                                      "policy for that environment alone.");
    Column overall = valueColumn();
    overall.label = scenario.criterion == Criterion::WorstCase ? Tr::tr("Worst V")
                                                               : Tr::tr("Weighted mean of V");
    table.columns = {policyColumn(), overall};
    for (const Environment& environment : scenario.environments) {
        Column value = valueColumn();
        value.label = Tr::tr("V in %1").arg(environment.name);
        append(table.columns, {value,
                               {Tr::tr("Regret in %1").arg(environment.name), value.unit, 1,
                                regretHelp, Better::Lower}});
    }
    for (const PolicyAcross& across : policies) {
        if (across.status != SearchStatus::Found)
            continue;
        std::vector<Cell> row{across.policy.name, across.overallUsd};
        for (std::size_t index = 0; index < across.valuesUsd.size(); ++index)
            append(row, {across.valuesUsd[index], across.regretsUsd[index]});
        table.rows.push_back(std::move(row));
    }
    if (scenario.management.maxRisk)
        table.note =
            Tr::tr("A negative regret comes from a policy that takes more than the accepted risk.");
    return table;
}

ResultTable outcomesAcross(const Scenario& scenario, const std::vector<PolicyAcross>& policies) {
    ResultTable table{"policies-by-environment",
                      Tr::tr("Policies as set, in each environment"),
                      {policyColumn(), environmentColumn()}};
    append(table.columns, outcomeColumns(scenario));
    for (const PolicyAcross& across : policies) {
        for (std::size_t index = 0; index < across.outcomes.size(); ++index) {
            table.rows.push_back({across.policy.name, scenario.environments[index].name});
            append(table.rows.back(), outcomeCells(across.outcomes[index]));
        }
    }
    return table;
}

} // namespace

Presentation presentAcrossEnvironments(const Scenario& scenario, const AcrossEnvironments& result) {
    Presentation presentation{.warnings = scenarioWarnings(scenario),
                              .charts = {overlaidFrontiersChart(
                                  scenario, scenario.environmentNames(), result.frontiers)}};
    ResultTable settings{"robust-settings",
                         Tr::tr("Best settings for all environments"),
                         {policyColumn(), settingColumn()}};
    const PolicyAcross* best = nullptr;
    for (const PolicyAcross& across : result.robust) {
        if (across.status != SearchStatus::Found) {
            presentation.warnings << explainMissing({across.status, across.policy});
            continue;
        }
        settings.rows.push_back({across.policy.name, describeRule(across.policy.rule)});
        best = best == nullptr || across.overallUsd > best->overallUsd ? &across : best;
    }
    if (best != nullptr) {
        const auto worst = std::ranges::max_element(best->regretsUsd);
        presentation.findings
            << Tr::tr("With one setting for all environments, «%1» does best. It gives up most in "
                      "«%2»: %3.")
                   .arg(best->policy.name,
                        scenario.environments[worst - best->regretsUsd.begin()].name,
                        units::millionUsdPerSeason().format(*worst, 2));
    }
    presentation.tables = {
        regretTable({"regret", Tr::tr("Value and regret of the policies as set")}, scenario,
                    result.asSet),
        regretTable({"robust-regret",
                     Tr::tr("Value and regret with the best setting for all environments")},
                    scenario, result.robust),
        settings, outcomesAcross(scenario, result.asSet)};
    return presentation;
}

Study environmentsStudy(const std::shared_ptr<FrontierCache>& cache) {
    return {.id = "environments",
            .title = Tr::tr("Environments"),
            .run =
                [cache](const StudyRequest& request) {
                    const auto& scenario = request.scenario.as<Scenario>();
                    return presentedBy([scenario, result = compareEnvironments(
                                                      scenario, request.job, cache.get())] {
                        return presentAcrossEnvironments(scenario, result);
                    });
                },
            .fieldGroup = "across_environments"};
}

} // namespace pesca::tradeoff
