#include "core/tradeoff/choice/goal_cases.h"

#include "core/common/spelling.h"

namespace pesca::tradeoff {
namespace {

constexpr int sketchBlocks = 3;
// Larger fresh futures are drawn again for each use.
constexpr double mostKeptFreshBytes = 150e6;

// A table with no other noise has no fresh replicates, so its columns take turns.
Environment halfOfTable(Environment environment, int half) {
    auto& table = std::get<TableEnvironment>(environment.climate);
    if (table.values.columns() < 2)
        throw InputError(
            Tr::tr("“%1” is a table of one future, and nothing else is random, so a rule tuned to "
                   "it cannot be checked. Add columns or noise, or leave that situation out.")
                .arg(excerpt(environment.name)));
    table.keepColumns(half, table.values.columns(), 2);
    return environment;
}

} // namespace

GoalCases::GoalCases(const Scenario& scenario, const std::vector<SituatedScenario>& situations,
                     const Job& job)
    : goals_(goalsOf(scenario)) {
    double totalWeight = 0;
    for (int index = 0; index < int(situations.size()); ++index) {
        const auto& [situation, own] = situations[index];
        const double weight = situation.isStress ? 0 : situation.weight;
        totalWeight += weight;
        for (const std::optional<RecruitmentForm>& curve : curvesOf(own)) {
            const double ricker = own.uncertainty.rickerWeight;
            const double share = !curve                             ? 1
                                 : curve == RecruitmentForm::Ricker ? ricker
                                                                    : 1 - ricker;
            addCase(curve ? underCurve(own, *curve) : own, situation,
                    {index, curve, weight * share, situation.isStress});
        }
    }
    if (totalWeight == 0)
        throw InputError(Tr::tr("There is no ordinary situation with a weight above 0, so no "
                                "profit can be counted. Add one, or make a stress test ordinary."),
                         {scenario.situations.empty() ? "environment" : "situation"});
    double bytes = 0;
    for (const Runs& runs : runs_)
        bytes += runs.tuning.bytesOfFutures();
    requireMemoryWithinLimit(bytes);
    parallelFor(job, cases_.size(), [&](std::size_t index) {
        cases_[index].weight /= totalWeight;
        runs_[index].tuning.keepFutures(job.quiet());
        if (bytes < mostKeptFreshBytes)
            runs_[index].fresh.keepFutures(job.quiet());
    });
    for (std::size_t index = 0; index < cases_.size(); ++index) {
        if (cases_[index].weight > 0)
            scale_ = std::ranges::max(scale_, runs_[index].tuning.stockScale(job.quiet()), {},
                                      &StockScale::ceiling);
    }
}

void GoalCases::addCase(const Scenario& scenario, const Situation& situation, GoalCase added) {
    const Environment& environment = scenario.environments[std::max(
        0, int(scenario.environmentNames().indexOf(situation.environment)))];
    const bool isSplit = std::holds_alternative<TableEnvironment>(environment.climate) &&
                         !hasNoiseBesidesClimate(scenario);
    Runs runs{{scenario, isSplit ? halfOfTable(environment, 0) : environment, Sample::Main},
              {scenario, isSplit ? halfOfTable(environment, 1) : environment, Sample::Fresh}};
    for (int index = 0; index < int(goals_.size()); ++index) {
        if (!goals_[index].boundIn(added.isStress))
            continue;
        runs.goals.push_back(index);
        runs.indicators.push_back(indicatorOf(goals_[index], scenario));
        if (runs.indicators.back().isOfUnfished && !scenario.reachesLongRun())
            throw InputError(
                Tr::tr("The goal “%1” is on a share of the unfished stock, which needs at least 20 "
                       "seasons left out and 40 counted. Simulate more seasons.")
                    .arg(excerpt(goals_[index].name)),
                {"simulation.burn_in"});
    }
    cases_.push_back(added);
    runs_.push_back(std::move(runs));
}

bool GoalCases::hasSketch() const {
    return runs_.front().tuning.blocks() > 2 * sketchBlocks;
}

CaseResult GoalCases::judge(const Policy& policy, int inCase, Replicates replicates,
                            const Job& job) const {
    constexpr double oneSided95 = 1.645;
    const Runs& runs = runs_[inCase];
    const Simulator& whole = replicates == Replicates::Fresh ? runs.fresh : runs.tuning;
    const Simulator simulator =
        whole.firstBlocks(replicates == Replicates::Sketch ? sketchBlocks : whole.blocks());
    const Measurement measured = measurePolicy(simulator, policy, runs.indicators, job);
    const double errorsPerMargin =
        oneSided95 * std::sqrt(double(simulator.replicates()) / whole.replicates());
    CaseResult result{measured.outcome.profitUsd.mean, measured.outcome.catchT.mean};
    for (std::size_t place = 0; place < runs.goals.size(); ++place) {
        const Goal& goal = goals_[runs.goals[place]];
        const Indicator& indicator = runs.indicators[place];
        const std::optional<double> value = measured.indicators.at(indicator.id());
        const double bound = goal.boundIn(cases_[inCase].isStress).value_or(0);
        result.goals.push_back({runs.goals[place], inCase, value, bound,
                                (value.value_or(bound) - bound) * (goal.atMost ? 1 : -1),
                                errorsPerMargin * measured.standardErrors.at(indicator.id()),
                                bound != 0 ? std::abs(bound) : indicator.column.unit.scale});
    }
    return result;
}

IndicatorValues GoalCases::bindingOf(const Policy& policy, const Job& job) const {
    const auto main = std::ranges::max_element(cases_, {}, &GoalCase::weight) - cases_.begin();
    return bindingShares(runs_[main].tuning, policy, job);
}

} // namespace pesca::tradeoff
