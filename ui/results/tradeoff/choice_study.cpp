#include "ui/results/tradeoff/choice_study.h"

#include "core/io/scenario/situations.h"
#include "core/tradeoff/analyses/quota_curves.h"
#include "ui/results/tradeoff/choice_words.h"
#include "ui/results/tradeoff/entry_words.h"
#include "ui/results/tradeoff/verdicts.h"
#include "ui/results/tradeoff/wording.h"

#include <numeric>

namespace pesca::tradeoff {
namespace {

Column profitColumn() {
    return {Tr::tr("Profit"), units::millionUsdPerSeason(), 0, {}, Better::Higher};
}

void addGoalColumns(ResultTable& table, const Scenario& scenario, const Choice& choice) {
    for (const Goal& goal : choice.goals) {
        const QString bound =
            indicatorOf(goal, scenario).column.unit.format(goal.boundIn(false).value_or(0));
        table.columns.push_back(
            {.label = goal.name,
             .unit = {(goal.indicator.contains("risk") ? Tr::tr("risk") + ' ' : QString()) +
                      (goal.atMost ? "≤ " : "≥ ") + bound},
             .help = describeGoal(scenario, goal)});
    }
}

void addCell(ResultTable& table, const Cell& cell, bool fails) {
    if (fails)
        table.failures.emplace(table.rows.size() - 1, table.rows.back().size());
    table.rows.back().push_back(cell);
}

void addVerdict(ResultTable& table, const Scenario& scenario, const Choice& choice,
                const GoalResult* result) {
    addCell(table,
            result != nullptr ? Cell(verdictText(scenario, choice, *result)) : Cell(QString("—")),
            result != nullptr && !result->meets());
}

void addStressTests(ResultTable& table, const Choice& choice, const Scorecard& card) {
    std::set<int> failed;
    for (const GoalResult& result : card.results) {
        if (const GoalCase& one = choice.cases[result.inCase]; one.isStress && !result.meets())
            failed.insert(one.situation);
    }
    const auto count = std::ranges::count_if(choice.situations, &Situation::isStress);
    addCell(table,
            (failed.empty() ? "✓ " : "✗ ") +
                Tr::tr("%1 of %2").arg(count - std::ssize(failed)).arg(count),
            !failed.empty());
}

ResultTable casesTable(const Scenario& scenario, const Choice& choice, const ChoiceRow& row) {
    ResultTable table{
        .id = "situations",
        .title = Tr::tr("%1, in each situation").arg(row.name),
        .columns = {{Tr::tr("Situation")}, profitColumn()},
        .note = Tr::tr(
            "A stress test judges only the goals that have a bound under stress, by that bound.")};
    addGoalColumns(table, scenario, choice);
    for (Column& column : std::span(table.columns).subspan(2))
        column.unit = {};
    for (int inCase = 0; inCase < int(choice.cases.size()); ++inCase) {
        const QString name = caseName(choice, inCase);
        table.rows.push_back({choice.cases[inCase].isStress ? Tr::tr("Stress: %1").arg(name) : name,
                              row.card->profitsByCaseUsd[inCase]});
        for (int goal = 0; goal < int(choice.goals.size()); ++goal) {
            const auto found = std::ranges::find_if(row.card->results, [&](const GoalResult& one) {
                return one.goal == goal && one.inCase == inCase;
            });
            addVerdict(table, scenario, choice,
                       found != row.card->results.end() ? &*found : nullptr);
        }
    }
    return table;
}

} // namespace

std::vector<ChoiceRow> rowsOf(const Scenario& scenario, const Choice& choice) {
    std::vector<int> order(choice.rules.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](int index) {
        const auto& tuned = choice.rules[index].tuned;
        return std::tuple(index == scenario.presentRule(), index == choice.recommendedRule,
                          choice.isTuned && tuned ? tuned->profitUsd : -HUGE_VAL);
    });
    std::vector<ChoiceRow> rows;
    for (const int index : order) {
        const RuleChoice& rule = choice.rules[index];
        const Policy& own = rule.asSet.policy;
        const bool isPresent = index == scenario.presentRule();
        const bool needsNoChange =
            (rule.tuned && rule.tuned->policy == own) || (isPresent && choice.keepsPresentRule);
        rows.push_back({isPresent ? Tr::tr("%1 (present rule)").arg(own.name) : own.name, index,
                        &rule.asSet, needsNoChange});
        // Once adopted, a tuned setting has the present rule's row.
        if (const Policy& present = scenario.policies[scenario.presentRule()];
            rule.tuned && present.tunedFrom == own.name &&
            present.rule == rule.tuned->policy.rule && index != choice.recommendedRule)
            continue;
        if (rule.tuned && rule.tuned->policy != own)
            rows.push_back({tunedName(own, rule.tuned->policy), index, &*rule.tuned, true});
        else if (rule.nearestMiss)
            rows.push_back({Tr::tr("%1, at its nearest").arg(own.name), index, &*rule.nearestMiss,
                            false, true});
    }
    return rows;
}

ChoiceRow openedRow(const Scenario& scenario, const Choice& choice, const QString& name) {
    const Scorecard* recommended = choice.recommended();
    return std::ranges::max(rowsOf(scenario, choice), {}, [&](const ChoiceRow& row) {
        return std::pair(row.name == name,
                         recommended != nullptr && row.card->policy == recommended->policy);
    });
}

ResultTable choiceTable(const Scenario& scenario, const Choice& choice,
                        std::span<const ChoiceRow> rows) {
    ResultTable table{
        .id = "choice",
        .title = Tr::tr("Rules against goals, %1").arg(countedYears(scenario)),
        .columns = {policyColumn(),
                    profitColumn(),
                    {Tr::tr("Change"), units::percent(), 0, Tr::tr("Against the present rule")}}};
    addGoalColumns(table, scenario, choice);
    const bool hasStress = std::ranges::any_of(choice.situations, &Situation::isStress);
    if (hasStress)
        table.columns.push_back(
            {.label = Tr::tr("Stress tests passed"),
             .help = Tr::tr("Those in which every goal that has a bound under stress is met.")});
    QStringList notes{Tr::tr("Profit is the mean over the ordinary situations and the recruitment "
                             "curves, and a goal shows its worst value among them. ✓ meets, ✗ "
                             "fails, ≈ fails by less than the simulation's noise.")};
    const double presentUsd = choice.rules[scenario.presentRule()].asSet.profitUsd;
    for (const ChoiceRow& row : rows) {
        const Scorecard& card = *row.card;
        table.rows.push_back({row.name, card.profitUsd,
                              isComparable(card.profitUsd, presentUsd)
                                  ? Cell(card.profitUsd / presentUsd - 1)
                                  : Cell()});
        for (int goal = 0; goal < int(choice.goals.size()); ++goal)
            addVerdict(table, scenario, choice, worstOf(choice, card, goal, false));
        if (hasStress)
            addStressTests(table, choice, card);
        if (row.isNearestMiss)
            notes << card.policy.name + ": " + describeBlock(choice, card) + '.';
    }
    table.note = notes.join(' ');
    return table;
}

ResultTable goalsTable(const Scenario& scenario, const Choice& choice) {
    ResultTable table{
        .id = "goals",
        .title = Tr::tr("What each goal costs"),
        .note = Tr::tr("A goal's cost is the profit that the recommended rule would gain if tuned "
                       "without it. A goal that another one already secures costs nothing.")};
    table.addColumn({Tr::tr("Goal")}, choice.goals, &Goal::name);
    table.addColumn({Tr::tr("In words")}, choice.goals,
                    [&](const Goal& goal) { return describeGoal(scenario, goal); });
    table.addColumn({Tr::tr("Its cost"), units::millionUsdPerSeason(), 0, {}, Better::Lower},
                    choice.goalCostsUsd);
    return table;
}

Presentation presentChoice(const Scenario& scenario, const Choice& choice, const QString& opened) {
    const std::vector<ChoiceRow> rows = rowsOf(scenario, choice);
    const ChoiceRow row = openedRow(scenario, choice, opened);
    Presentation shown{.notes = simulationNotes(scenario),
                       .tables = {choiceTable(scenario, choice, rows),
                                  casesTable(scenario, choice, row), goalsTable(scenario, choice)},
                       .answers = {{recommendationSentence(scenario, choice)}}};
    shown.tables.front().markedRow =
        int(std::ranges::find(rows, row.card, &ChoiceRow::card) - rows.begin());
    if (const Scorecard* chosen = choice.isTuned ? choice.recommended() : nullptr;
        chosen != nullptr &&
        quotaAt(scenario, chosen->policy, scenario.simulatedStock().adultBiomassT) == 0)
        shown.notes << Tr::tr("At the present adult biomass, the recommended rule closes the "
                              "fishery until the stock has grown.");
    shown.notes << describeBindingLimits(row.name, row.card->binding);
    shown.notes.inform(predatorSources(scenario));
    return shown;
}

std::shared_ptr<const ChoiceResult> runChoice(const SessionPointer& session,
                                              const StudyRequest& request) {
    const auto& scenario = request.scenario.as<Scenario>();
    const auto resultOf = [&](const Choice& choice) {
        return std::make_shared<const ChoiceResult>(scenario, choice, session);
    };
    return resultOf(
        session->studies.choice(scenario, situate, request.job, [&](const Choice& soFar) {
            if (request.publish)
                request.publish(resultOf(soFar));
        }));
}

} // namespace pesca::tradeoff
