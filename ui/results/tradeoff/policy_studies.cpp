#include "ui/results/tradeoff/presentations.h"

#include "core/common/number_text.h"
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

ResultTable yieldTable(const Scenario& scenario, std::span<const PolicyResults> results) {
    const bool discounts = scenario.economy.discountFactor < 1;
    ResultTable table{"indicators", Tr::tr("Profit, catch and biomass"),
                      outcomeColumns(scenario, results.size() == 1
                                                   ? std::optional(results.front().environmentIndex)
                                                   : std::nullopt)};
    table.columns.push_back(valueColumn());
    if (discounts)
        append(table.columns,
               {{Tr::tr("Undiscounted profit"), units::millionUsdPerSeason(), 1,
                 Tr::tr("The mean profit with δ = 1."), Better::Higher},
                {Tr::tr("Net present value"), units::millionUsd(), 0,
                 Tr::tr("The sum of the discounted profits of all seasons, from the first."),
                 Better::Higher}});
    append(
        table.columns,
        {{Tr::tr("Profit in the worst tenth"),
          {Tr::tr("million US$ per year"), 1e6},
          1,
          Tr::tr("The mean of the lowest tenth of yearly profits, undiscounted."),
          Better::Higher},
         {Tr::tr("Catch variability"), units::percent(), 1,
          Tr::tr("The standard deviation of the yearly catch within a replicate, over its mean."),
          Better::Lower},
         {Tr::tr("Biomass variability"), units::percent(), 1,
          Tr::tr("The standard deviation of the adult biomass within a replicate, over its mean."),
          Better::Lower}});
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
    return policyRows(table, results, [&](const Performance& performance) {
        const Indicators& indicators = performance.indicators;
        std::vector<Cell> cells = outcomeCells(performance.outcome);
        cells.emplace_back(performance.valueUsd.mean);
        if (discounts)
            append(cells, {indicators.undiscountedProfitUsd, indicators.netPresentValueUsd});
        append(cells, {toCell(indicators.worstTenthProfitUsd), toCell(indicators.catchVariability),
                       indicators.biomassVariability});
        return cells;
    });
}

ResultTable safetyTable(std::span<const PolicyResults> results) {
    const auto share = [](const QString& label, const QString& help,
                          Better better = Better::Lower) {
        return Column{label, units::percent(), 1, help, better};
    };
    const bool anyDiffer = std::ranges::any_of(
        results, [](const PolicyResults& one) { return one.unfished.replicatesDiffer; });
    const ResultTable table{
        "risks",
        Tr::tr("Risk and ecosystem"),
        {chanceColumn(Tr::tr("Below the limit at least once"),
                      Tr::tr("The share of replicates whose adult biomass is below the limit in "
                             "some counted season."),
                      anyDiffer),
         chanceColumn(
             Tr::tr("Collapse"),
             Tr::tr(
                 "The share of replicates whose adult biomass is ever under a tenth of the limit."),
             anyDiffer),
         share(Tr::tr("Closed seasons"), Tr::tr("The share of seasons with no catch.")),
         share(Tr::tr("Juveniles in the catch"),
               Tr::tr("Their share of all the catch, by weight.")),
         {Tr::tr("Time to recover"), units::seasons(), 1,
          Tr::tr("The mean time from falling under the limit to regaining the target, for the "
                 "falls that recover. Empty if there were none."),
          Better::Lower},
         share(Tr::tr("Falls not recovered"),
               Tr::tr("The share of falls under the limit that had not regained the target by the "
                      "last season.")),
         share(
             Tr::tr("Left for predators"),
             Tr::tr("The total biomass left after the catch, as a share of the unfished biomass."),
             Better::Higher)}};
    return policyRows(table, results, [](const Performance& performance) -> std::vector<Cell> {
        const Indicators& indicators = performance.indicators;
        const bool differ = performance.outcome.replicatesDiffer;
        return {chanceCell(indicators.riskAtLeastOnce, differ),
                chanceCell(indicators.collapse, differ),
                indicators.closedSeasons,
                toCell(indicators.juvenileShareOfCatch),
                toCell(indicators.recoverySeasons),
                toCell(indicators.unrecoveredFalls),
                toCell(indicators.predatorShare)};
    });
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

// `subject` says of a policy's name at which setting it is.
void addBestPolicy(Presentation& shown, const Scenario& scenario, const PolicyResults& result,
                   const QString& subject) {
    std::vector<Contender> contenders;
    for (const Performance& one : result.performances)
        contenders.push_back({one.policy.name, one.valueUsd.mean, &one.outcome});
    QString verdict = describeUnfishedCollapse(result.unfished);
    if (verdict.isEmpty())
        verdict = describeWinner(scenario, contenders, [&](std::size_t a, std::size_t b) {
            return std::ranges::count(result.ties, Tie(std::minmax(a, b))) > 0;
        });
    shown.findings << result.environment + ": " + verdict;
    if (contenders.empty())
        return;
    const Contender& leader = contenders[leaderAmong(scenario, contenders)];
    shown.answers.push_back({titleIn(subject.arg(leader.name), result.environment),
                             outcomeFigures(scenario, *leader.outcome)});
}

Presentation presentIndicators(const Scenario& scenario, std::span<const PolicyResults> results,
                               const QString& subject) {
    Presentation presentation{.tables = {yieldTable(scenario, results), safetyTable(results)}};
    for (const PolicyResults& result : results) {
        presentation.notes << simulationNotes(scenario, result.environmentIndex);
        for (const Performance& one : result.performances)
            presentation.notes << describeUndefined(scenario, result.environmentIndex,
                                                    one.policy.name, one.outcome);
        addBestPolicy(presentation, scenario, result, subject);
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

PolicyResults resultsOf(const Fishery& fishery, const std::vector<Policy>& policies,
                        const Job& job) {
    PolicyResults results{fishery.environment().name, fishery.unfishedAdultsT(),
                          fishery.biomassValueUsdPerT(), assessPolicies(fishery, policies, job)};
    results.ties = findTies(results.performances);
    results.unfished = fishery.unfished();
    results.environmentIndex = fishery.environmentIndex();
    return results;
}

} // namespace

PolicyResults resultsAsSet(const Fishery& fishery, const Job& job) {
    return resultsOf(fishery, fishery.scenario().policies, job);
}

PolicyResults resultsAtBest(const Fishery& fishery, const Job& job, FrontierCache* cache) {
    std::vector<Policy> best;
    std::vector<Optimum> missing;
    for (const Optimum& optimum : optimizePolicies(fishery, job.part(0, 0.9), cache)) {
        if (optimum.found())
            best.push_back(optimum.policy);
        else
            missing.push_back(optimum);
    }
    PolicyResults results = resultsOf(fishery, best, job.part(0.9, 1));
    results.missing = missing;
    return results;
}

void focusOn(Presentation& shown, const Scenario& scenario, const PolicyResults& results,
             const QString& policy, bool asSet) {
    const auto found = std::ranges::find(results.performances, policy,
                                         [](const Performance& one) { return one.policy.name; });
    if (found == results.performances.end())
        return;
    shown.answers = {
        {titleIn((asSet ? Tr::tr("“%1” as set") : Tr::tr("“%1” at its best")).arg(policy),
                 results.environment),
         outcomeFigures(scenario, found->outcome)}};
    for (ResultTable& table : shown.tables)
        table.markedRow = int(found - results.performances.begin());
}

Presentation presentAsSet(const Scenario& scenario, std::span<const PolicyResults> results) {
    return presentIndicators(scenario, results, Tr::tr("“%1” as set"));
}

Presentation presentAtBest(const Scenario& scenario, std::span<const PolicyResults> results) {
    Presentation presentation = presentIndicators(scenario, results, Tr::tr("“%1” at its best"));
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
