#include "ui/results/tradeoff/presentations.h"

#include "ui/results/tradeoff/formula_notes.h"
#include "ui/results/tradeoff/frontier_chart.h"
#include "ui/results/tradeoff/verdicts.h"
#include "ui/results/tradeoff/wording.h"

namespace pesca::tradeoff {
namespace {

QString overallLabel(const Scenario& scenario) {
    return scenario.criterion == Criterion::WorstCase ? Tr::tr("Worst V")
                                                      : Tr::tr("Weighted mean of V");
}

ResultTable regretTable(ResultTable table, const Scenario& scenario,
                        const std::vector<PolicyAcross>& policies) {
    const QString regretHelp = Tr::tr("How much value it gives up against the best setting of any "
                                      "policy for that environment alone.");
    Column overall = valueColumn();
    overall.label = overallLabel(scenario);
    table.columns = {policyColumn(), overall};
    for (const Environment& environment : scenario.environments) {
        Column value = valueColumn();
        value.label = Tr::tr("V in %1").arg(environment.name);
        append(table.columns, {value,
                               {Tr::tr("Regret in %1").arg(environment.name), value.unit, 1,
                                regretHelp, Better::Lower}});
    }
    if (scenario.management.maxRisk)
        table.columns.push_back({Tr::tr("Above the accepted risk in")});
    for (const PolicyAcross& across : policies) {
        if (!across.found())
            continue;
        std::vector<Cell> row{across.policy.name, across.overallUsd};
        QStringList tooRisky;
        for (std::size_t index = 0; index < across.valuesUsd.size(); ++index) {
            append(row, {across.valuesUsd[index], across.regretsUsd[index]});
            if (isTooRisky(scenario, across.outcomes[index]))
                tooRisky << scenario.environments[index].name;
        }
        if (scenario.management.maxRisk)
            row.emplace_back(tooRisky.join(", "));
        table.rows.push_back(std::move(row));
    }
    if (scenario.management.maxRisk)
        table.note = Tr::tr(
            "Regret is measured from the best setting within the accepted risk, where there is "
            "one. A setting above that risk may show no regret, and is still not allowed.");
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

void addPresentRule(Presentation& shown, const Scenario& scenario, const PolicyAcross& best) {
    if (!best.found())
        return;
    const auto gravest = std::ranges::max_element(best.outcomes, {}, &Outcome::collapse);
    if (gravest->collapse > notableCollapse)
        shown.findings << scenario.environments[gravest - best.outcomes.begin()].name + ": " +
                              describeDegenerate(scenario, best.policy.name, *gravest);
    const auto worst = std::ranges::max_element(best.regretsUsd);
    shown.answers = {
        {Tr::tr("“%1”, with its best setting for all environments").arg(best.policy.name),
         {{overallLabel(scenario), best.overallUsd, units::millionUsdPerSeason()},
          {Tr::tr("Largest regret"), 0.0, units::millionUsdPerSeason()}}}};
    if (KeyFigure& regret = shown.answers[0].figures[1];
        shareOf(*worst, best.overallUsd) > searchTolerance)
        regret = {
            regret.label,
            *worst,
            regret.unit,
            {Tr::tr("In “%1”").arg(scenario.environments[worst - best.regretsUsd.begin()].name)},
            {},
            2};
}

} // namespace

Presentation presentAcrossEnvironments(const Scenario& scenario, const AcrossEnvironments& result) {
    Presentation presentation{.notes = simulationNotes(scenario),
                              .charts = {overlaidFrontiersChart(
                                  scenario, scenario.environmentNames(), result.frontiers)}};
    addPresentRule(presentation, scenario, result.robust[scenario.presentRule()]);
    for (const auto* list : {&result.asSet, &result.robust}) {
        for (const PolicyAcross& across : *list) {
            for (int index = 0; index < int(across.outcomes.size()); ++index)
                presentation.notes << describeUndefined(scenario, index, across.policy.name,
                                                        across.outcomes[index]);
        }
    }
    ResultTable settings{"robust-settings",
                         Tr::tr("Best settings for all environments"),
                         {policyColumn(), settingColumn()}};
    for (const PolicyAcross& across : result.robust) {
        if (across.found())
            settings.rows.push_back({across.policy.name, describeRule(across.policy.rule)});
        else
            presentation.notes << explainMissing({across.status, across.policy});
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

} // namespace pesca::tradeoff
