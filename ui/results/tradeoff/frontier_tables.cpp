#include "ui/results/tradeoff/frontier_tables.h"

#include "core/common/number_text.h"
#include "ui/results/tradeoff/wording.h"

namespace pesca::tradeoff {

ResultTable frontierSummaryTable(const FrontierSet& set, bool withBest) {
    constexpr int longestName = 26;
    ResultTable table{"policies", Tr::tr("The rules as set"), {policyColumn()}};
    if (withBest)
        table = {"summary",
                 Tr::tr("Each rule as set, and at its best for β = %1")
                     .arg(formatFixed(set.scenario.objective.biomassWeight, 2)),
                 {policyColumn(), settingColumn()}};
    table.title = titleIn(table.title, set.environmentName());
    append(table.columns, outcomeColumns(set.scenario, set.environment,
                                         withBest ? Headings::Short : Headings::Full));
    const auto add = [&](std::vector<Cell> row, const Outcome& outcome) {
        append(row, outcomeCells(outcome));
        table.rows.push_back(std::move(row));
    };
    for (std::size_t policy = 0; policy < set.asSet.size(); ++policy) {
        const QString& name = set.scenario.policies[policy].name;
        if (!withBest) {
            add({name}, set.asSet[policy]);
            continue;
        }
        add({name.size() > longestName ? name.left(longestName - 1) + "…" : name, Tr::tr("As set")},
            set.asSet[policy]);
        if (const auto best = set.bestPoint(policy))
            add({QString(), Tr::tr("At its best")}, set.frontiers[policy].points[*best].outcome);
    }
    return table;
}

ResultTable frontierPointsTable(const std::vector<const FrontierSet*>& sets) {
    const Scenario& scenario = sets.front()->scenario;
    ResultTable table{
        "frontier-points", Tr::tr("Points of the frontier"), {environmentColumn(), policyColumn()}};
    append(table.columns,
           outcomeColumns(scenario, sets.size() == 1 ? std::optional(sets.front()->environment)
                                                     : std::nullopt));
    append(table.columns, {{Tr::tr("Profit on fresh replicates"), units::millionUsdPerSeason(), 1},
                           {Tr::tr("Its standard error"), units::millionUsdPerSeason(), 2},
                           {Tr::tr("Biomass on fresh replicates"), units::millionTonnes(), 2},
                           {Tr::tr("Its standard error"), units::millionTonnes(), 3},
                           indicatorsOf(IndicatorGroup::Sea).front().column,
                           settingColumn()});
    for (const FrontierSet* set : sets) {
        for (std::size_t policy = 0; policy < set->frontiers.size(); ++policy) {
            for (const FrontierPoint& point : set->frontiers[policy].points) {
                std::vector<Cell> row{set->environmentName(), scenario.policies[policy].name};
                append(row, outcomeCells(point.outcome));
                for (const auto measure : {&Outcome::profitUsd, &Outcome::adultsT}) {
                    row.push_back(point.fresh ? Cell((*point.fresh.*measure).mean) : Cell());
                    row.push_back(point.fresh && point.fresh->replicatesDiffer
                                      ? Cell((*point.fresh.*measure).standardError)
                                      : Cell());
                }
                const Estimate& share = point.outcome.unfishedShare;
                row.push_back(share.count > 0 ? Cell(share.mean) : Cell());
                row.emplace_back(describeRule(point.rule));
                table.rows.push_back(std::move(row));
            }
        }
    }
    return table;
}

} // namespace pesca::tradeoff
