#include "ui/results/tradeoff/presentations.h"

#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "core/common/transformed.h"
#include "core/tradeoff/analyses/frontier_picture.h"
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
                          units::millionTonnes().format(result.unfished.adultsT.mean))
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

// Empty for a policy that has no optimum.
std::optional<int> rowOf(const PolicyResults& results, const Policy& policy) {
    const auto found = std::ranges::find(results.performances, policy.name,
                                         [](const Performance& one) { return one.policy.name; });
    return found != results.performances.end()
               ? std::optional(int(found - results.performances.begin()))
               : std::nullopt;
}

Answer answerOf(const Scenario& scenario, const PolicyResults& results, int row) {
    const Performance& one = results.performances[row];
    const QString title = results.areAsSet ? Tr::tr("“%1” as set") : Tr::tr("“%1” at its best");
    return {titleIn(title.arg(one.policy.name), results.environment) + ", " +
                countedYears(scenario) +
                (results.areAsSet ? "" : ". " + describeRule(one.policy.rule)),
            outcomeFigures(scenario, one.outcome, one.indicators,
                           results.byDraw.empty() ? nullptr : &results.byDraw[row])};
}

void addRemarks(Presentation& shown, const Scenario& scenario, const PolicyResults& results) {
    shown.notes << simulationNotes(scenario, results.environmentIndex);
    const QString collapse = describeUnfishedCollapse(results.unfished);
    for (const Performance& one : results.performances) {
        const QString& name = one.policy.name;
        shown.notes << describeUndefined(scenario, results.environmentIndex, name, one.outcome);
        if (const QString flaw =
                collapse.isEmpty() ? describeDegenerate(scenario, name, one.outcome) : collapse;
            !flaw.isEmpty())
            shown.findings << results.environment + ": " + flaw;
        shown.findings << describeBindingLimits(titleIn(inQuotes(name), results.environment),
                                                one.indicators);
    }
    shown.findings.removeDuplicates();
    shown.notes << unfishedNotes(results.environment, results.unfished);
}

Notes notesOfSearch(const Scenario& scenario, const PolicyResults& results) {
    Notes notes;
    for (const Optimum& optimum : results.missing)
        notes << results.environment + ": " + explainMissing(optimum);
    for (const Performance& best : results.performances)
        notes << describeRangeEnds(best.policy);
    notes << noFreshReplicatesWarning(scenario, scenario.environments[results.environmentIndex]);
    for (const Performance& best : results.performances) {
        if (best.freshValueUsd && best.doesWorseWhenFresh())
            notes << Tr::tr("In “%1”, the optimum of “%2” does clearly worse on fresh "
                            "replicates: its value falls from %3 to %4. Use more replicates.")
                         .arg(results.environment, best.policy.name,
                              formatFixed(best.valueUsd.mean / 1e6, 1),
                              units::millionUsd().format(best.freshValueUsd->mean, 4));
    }
    return notes;
}

} // namespace

Presentation presentPolicies(const Scenario& scenario, std::span<const PolicyResults> results,
                             std::optional<int> selected) {
    const PolicyResults& first = results.front();
    const auto marked = selected ? rowOf(first, scenario.policies[*selected]) : std::nullopt;
    Presentation shown{
        .charts = {quotaChart(scenario, transformed(first.performances, &Performance::policy),
                              first.unfished.adultsT.mean)},
        .tables = {yieldTable(scenario, results), safetyTable(scenario, results),
                   seaTable(scenario, results)}};
    for (const PolicyResults& result : results) {
        addRemarks(shown, scenario, result);
        if (const auto row =
                marked ? marked : rowOf(result, scenario.policies[scenario.presentRule()]))
            shown.answers.push_back(answerOf(scenario, result, *row));
    }
    if (std::ranges::any_of(scenario.policies, [](const Policy& policy) {
            return std::holds_alternative<Imarpe>(policy.rule);
        }))
        shown.notes.inform(Tr::tr("IMARPE's rule is an approximation from public descriptions."));
    if (!first.areAsSet) {
        shown.charts.front().variant = "best";
        shown.charts.front().title =
            titleIn(Tr::tr("Each rule's best quota against biomass"), first.environment);
        shown.tables.insert(shown.tables.begin() + 1, settingsTable(results));
        for (const PolicyResults& result : results)
            shown.notes << notesOfSearch(scenario, result);
    }
    for (ResultTable& table : shown.tables)
        table.markedRow = marked;
    return shown;
}

Answer keyFigures(const StudyRequest& request, const QString& rule) {
    const auto& scenario = request.scenario.as<Scenario>();
    const int policy = FrontierQuery{rule}.policyIn(scenario);
    const RuleSummary own = summarizeRule(scenario, request.environment, policy, request.job);
    Answer answer{
        titleIn(ruleTitle(scenario, policy), scenario.environments[request.environment].name)};
    const auto add = [&](const char* key, const QString& label, std::optional<double> value,
                         const Unit& unit) {
        if (value)
            answer.figures.push_back({.label = label, .value = *value, .unit = unit, .key = key});
    };
    const Outcome& outcome = own.outcome;
    add("mean_profit_usd", profitLabel(scenario), outcome.profitUsd.mean,
        units::millionUsdPerSeason());
    add("mean_adult_biomass_t", Tr::tr("Adult biomass"), outcome.adultsT.mean,
        units::millionTonnes());
    if (outcome.unfishedShare.count > 0)
        add("unfished_share", Tr::tr("Left of the unfished stock"), outcome.unfishedShare.mean,
            units::percent());
    add(earlyRiskKey, Tr::tr("Risk in the first years"), own.earlyRisk, units::percent());
    add("risk_below_limit", Tr::tr("Risk in the long run"), outcome.risk.mean, units::percent());
    add("quota_t", Tr::tr("Quota of the present rule"), own.presentQuotaT, units::millionTonnes());
    return answer;
}

} // namespace pesca::tradeoff
