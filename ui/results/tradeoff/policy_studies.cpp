#include "ui/results/tradeoff/presentations.h"

#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "ui/results/tradeoff/formula_notes.h"
#include "ui/results/tradeoff/policy_charts.h"
#include "ui/results/tradeoff/verdicts.h"
#include "ui/results/tradeoff/wording.h"

namespace pesca::tradeoff {
namespace {

using RowMaker = std::function<std::vector<Cell>(const Performance&)>;

// A row per policy. With several environments, a first column names each.
ResultTable policyRows(ResultTable table, std::span<const PolicyResults> results,
                       const RowMaker& cellsOf) {
    table.columns.insert(table.columns.begin(), policyColumn());
    if (results.size() > 1)
        table.columns.insert(table.columns.begin(), environmentColumn());
    else
        table.title = titleIn(table.title, results.front().environment);
    for (const PolicyResults& result : results) {
        for (const Performance& performance : result.performances) {
            std::vector<Cell>& row =
                table.rows.emplace_back(results.size() > 1 ? 1 : 0, result.environment);
            row.emplace_back(performance.policy.name);
            append(row, cellsOf(performance));
        }
    }
    return table;
}

// With a column for each indicator after those that the table has.
ResultTable indicatorTable(ResultTable table, const std::vector<Indicator>& shown,
                           std::span<const PolicyResults> results, const RowMaker& firstCellsOf) {
    const bool anyDiffer = std::ranges::any_of(
        results, [](const PolicyResults& one) { return one.unfished.replicatesDiffer; });
    for (const Indicator& indicator : shown)
        table.columns.push_back(indicator.isChance ? chanceColumn(indicator.column.label,
                                                                  indicator.column.help, anyDiffer)
                                                   : indicator.column);
    return policyRows(table, results, [&](const Performance& performance) {
        std::vector<Cell> cells = firstCellsOf(performance);
        for (const Indicator& indicator : shown) {
            const std::optional<double> value = performance.indicators.at(indicator.id());
            cells.push_back(indicator.isChance && value
                                ? chanceCell(*value, performance.outcome.replicatesDiffer)
                                : toCell(value));
        }
        return cells;
    });
}

ResultTable yieldTable(const Scenario& scenario, std::span<const PolicyResults> results) {
    ResultTable table{"indicators", Tr::tr("Profit, catch and biomass"),
                      outcomeColumns(scenario, results.size() == 1
                                                   ? std::optional(results.front().environmentIndex)
                                                   : std::nullopt)};
    table.columns.push_back(valueColumn());
    QStringList notes;
    for (const PolicyResults& result : results) {
        notes << (results.size() > 1 ? result.environment + ':' : QString())
              << Tr::tr("β is %1, and biomass is valued at %2. Without fishing, the mean "
                        "adult biomass of the same seasons is %3.")
                     .arg(formatNumber(scenario.objective.biomassWeight),
                          units::usdPerTonne().format(result.biomassValueUsdPerT),
                          units::millionTonnes().format(result.unfishedAdultsT))
              << describeTies(result.performances, result.ties);
    }
    table.note = notes.join(' ').simplified();
    std::vector<Indicator> shown;
    if (scenario.economy.discountFactor < 1)
        shown = indicatorsOf(IndicatorGroup::Discounted);
    append(shown, indicatorsOf(IndicatorGroup::Yield));
    return indicatorTable(table, shown, results, [](const Performance& performance) {
        std::vector<Cell> cells = outcomeCells(performance.outcome);
        cells.emplace_back(performance.valueUsd.mean);
        return cells;
    });
}

std::vector<Cell> noCells(const Performance& /*performance*/) {
    return {};
}

ResultTable safetyTable(const Scenario& scenario, std::span<const PolicyResults> results) {
    std::vector<Indicator> shown = indicatorsOf(IndicatorGroup::Safety);
    QString note = Tr::tr("The figures count %1.").arg(countedYears(scenario));
    if (scenario.simulation.burnIn > 0) {
        shown.front().column.acceptable = scenario.acceptedRisk();
        note += ' ' + Tr::tr("The first years are %1.").arg(firstYears(scenario));
    } else {
        shown.erase(shown.begin());
    }
    return indicatorTable({.id = "risks", .title = Tr::tr("Risks"), .note = note}, shown, results,
                          noCells);
}

// The unfished stock differs between environments, so its shares would not compare them.
ResultTable seaTable(const Scenario& scenario, std::span<const PolicyResults> results) {
    std::vector<Indicator> shown = indicatorsOf(IndicatorGroup::Sea);
    std::erase_if(shown,
                  [&](const Indicator& one) { return one.isOfUnfished && results.size() > 1; });
    append(shown, forPredators(indicatorsOf(IndicatorGroup::Predators), scenario.predators));
    return indicatorTable({.id = "sea",
                           .title = Tr::tr("What is left for the sea"),
                           .note = Tr::tr("A share of the unfished stock is the mean of each "
                                          "future's own share, and not a ratio of two means.") +
                                   ' ' + predatorSources(scenario)},
                          shown, results, noCells);
}

ResultTable settingsTable(std::span<const PolicyResults> results) {
    const ResultTable table{"settings",
                            Tr::tr("Best settings"),
                            {settingColumn(),
                             {Tr::tr("V on fresh replicates"), units::millionUsdPerSeason(), 1,
                              Tr::tr("On futures that the optimiser never saw."), Better::Higher},
                             {Tr::tr("Its standard error"), units::millionUsdPerSeason(), 2}}};
    return policyRows(table, results, [](const Performance& performance) -> std::vector<Cell> {
        const auto& fresh = performance.freshValueUsd;
        return {describeRule(performance.policy.rule), fresh ? Cell(fresh->mean) : Cell(),
                fresh ? Cell(fresh->standardError) : Cell()};
    });
}

Answer answerOf(const Scenario& scenario, const PolicyResults& results, const Performance& one,
                bool asSet, const DrawOutcomes* byDraw = nullptr) {
    return {
        titleIn((asSet ? Tr::tr("“%1” as set") : Tr::tr("“%1” at its best")).arg(one.policy.name),
                results.environment) +
            ", " + countedYears(scenario) + (asSet ? "" : ". " + describeRule(one.policy.rule)),
        outcomeFigures(scenario, one.outcome, one.indicators, byDraw)};
}

Presentation presentIndicators(const Scenario& scenario, std::span<const PolicyResults> results,
                               bool asSet) {
    Presentation presentation{.tables = {yieldTable(scenario, results),
                                         safetyTable(scenario, results),
                                         seaTable(scenario, results)}};
    for (const PolicyResults& result : results) {
        presentation.notes << simulationNotes(scenario, result.environmentIndex);
        for (const Performance& one : result.performances)
            presentation.notes << describeUndefined(scenario, result.environmentIndex,
                                                    one.policy.name, one.outcome);
        const QString collapse = describeUnfishedCollapse(result.unfished);
        for (const Performance& one : result.performances) {
            if (one.policy.name == scenario.policies[scenario.presentRule()].name)
                presentation.answers.push_back(answerOf(scenario, result, one, asSet));
            if (const QString flaw =
                    collapse.isEmpty() ? describeDegenerate(scenario, one.policy.name, one.outcome)
                                       : collapse;
                !flaw.isEmpty())
                presentation.findings << result.environment + ": " + flaw;
            presentation.findings << describeBindingLimits(
                titleIn(inQuotes(one.policy.name), result.environment), one.indicators);
        }
        presentation.findings.removeDuplicates();
        presentation.notes << unfishedNotes(result.environment, result.unfished);
    }
    if (std::ranges::any_of(scenario.policies, [](const Policy& policy) {
            return std::holds_alternative<Imarpe>(policy.rule);
        }))
        presentation.notes.inform(
            Tr::tr("IMARPE's rule is an approximation from public descriptions."));
    std::vector<Policy> policies;
    for (const Performance& performance : results.front().performances)
        policies.push_back(performance.policy);
    presentation.charts = {quotaChart(scenario, policies, results.front().unfishedAdultsT)};
    return presentation;
}

} // namespace

void focusOn(Presentation& shown, const Scenario& scenario, const PolicyResults& results,
             const QString& policy, bool asSet, const DrawOutcomes* byDraw) {
    const auto found = std::ranges::find(results.performances, policy,
                                         [](const Performance& one) { return one.policy.name; });
    if (found == results.performances.end())
        return;
    shown.answers = {answerOf(scenario, results, *found, asSet, byDraw)};
    for (ResultTable& table : shown.tables)
        table.markedRow = int(found - results.performances.begin());
}

Presentation presentAsSet(const Scenario& scenario, std::span<const PolicyResults> results) {
    return presentIndicators(scenario, results, true);
}

Presentation presentAtBest(const Scenario& scenario, std::span<const PolicyResults> results) {
    Presentation presentation = presentIndicators(scenario, results, false);
    presentation.charts.front().variant = "best";
    presentation.charts.front().title =
        titleIn(Tr::tr("Each rule's best quota against biomass"), results.front().environment);
    presentation.tables.insert(presentation.tables.begin() + 1, settingsTable(results));
    for (const PolicyResults& result : results) {
        for (const Optimum& optimum : result.missing)
            presentation.notes << result.environment + ": " + explainMissing(optimum);
        for (const Performance& best : result.performances)
            presentation.notes << describeRangeEnds(best.policy);
        presentation.notes << noFreshReplicatesWarning(
                                  scenario, scenario.environments[result.environmentIndex])
                           << overfittingNotes(result.environment, result.performances);
    }
    return presentation;
}

} // namespace pesca::tradeoff
