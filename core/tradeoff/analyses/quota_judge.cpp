#include "core/tradeoff/analyses/quota_judge.h"

#include "core/common/transformed.h"
#include "core/tradeoff/simulation/futures.h"

namespace pesca::tradeoff {

// The survey's error has a median of 1. Each future meets a factor and its inverse, so that
// sampling cannot move that median. From the fit, each meets both halves of the draws.
QuotaJudge::QuotaJudge(Scenario scenario, const Environment& environment,
                       const std::optional<Stock>& survey, const Job& job)
    : model_(scenario.model()), points_(scenario.referencePoints) {
    const int half = halfOfYear(survey.value_or(scenario.simulatedStock()), 0);
    const double deviation = logDeviation(scenario.management.advisedSurveyCv(half));
    scenario.simulation.seasons = 2;
    scenario.policies.clear();
    scenario.management = {};
    if (survey && scenario.uncertainty.exists() && !drawsAreStale(scenario)) {
        scenario.uncertainty.startSeason = half + 1;
        scenario.history = {};
    }
    const std::array futures{
        Futures(scenario, environment, Sample::Main, scenario.decision.currentQ),
        Futures(scenario, environment, Sample::Fresh, scenario.decision.currentQ)};
    const RandomStream errors(scenario.simulation.seed, RandomPurpose::Survey);
    // A multiple, so that each column of a table counts the same.
    const auto* table = std::get_if<TableEnvironment>(&environment.climate);
    const int step = table != nullptr ? table->values.columns() : 1;
    const int count =
        step *
        ((std::max(replicatesOf(scenario, environment), leastDecisionReplicates) + step - 1) /
         step);
    const int sides = survey && deviation > 0 ? 2 : 1;
    replicates_.resize(std::size_t(count) * sides);
    std::vector<double> firstQs(count);
    parallelFor(job, (count + blockLanes - 1) / blockLanes, [&](std::size_t index) {
        const int first = int(index) * blockLanes;
        const FutureBlock block =
            futures[survey ? 0 : index % 2].draw(first, std::min(blockLanes, count - first));
        for (int lane = 0; lane < block.lanes; ++lane) {
            const auto advance = [&](const State<double>& stock, double fraction, int season) {
                return model_.next(stock, fraction, block.q[season][lane],
                                   block.biologyOf(lane, model_, (half + season) % 2),
                                   block.noiseOf(lane, season));
            };
            firstQs[first + lane] = block.q[0][lane];
            const double error = survey ? deviation * errors.normal(first + lane, 0) : 0;
            for (int side = 0; side < sides; ++side) {
                const State<double> stock =
                    survey ? startState(*survey).scaled(std::exp(side == 0 ? error : -error))
                           : block.stockOf(lane);
                const State<double> unfished = advance(stock, 0, 0);
                replicates_[(first + lane) * sides + side] = {
                    stock.total(), unfished.adults, advance(unfished, 0, 1).adults,
                    advance(advance(stock, 1, 0), 0, 1).adults};
            }
        }
    });
    medianQ_ = quantile(firstQs, 0.5);
}

std::pair<bool, bool> QuotaJudge::isRandom() const {
    return {varies(transformed(replicates_, &Replicate::unfishedNextT)),
            varies(transformed(replicates_, &Replicate::unfishedAfterT))};
}

QuotaOutcome QuotaJudge::judge(double landedT, bool withSpread) const {
    QuotaOutcome sums;
    std::vector<double> nexts;
    nexts.reserve(withSpread ? replicates_.size() : 0);
    for (const Replicate& one : replicates_) {
        const double fraction = one.fractionUnder(landedT);
        const double next = (1 - fraction) * one.unfishedNextT;
        const double after =
            one.unfishedAfterT + fraction * (one.fishedOutAfterT - one.unfishedAfterT);
        sums.profitUsd += model_.profit(fraction * one.totalT, one.totalT > 0 ? fraction : 0);
        sums.meanNextAdultsT += next;
        sums.next.belowTarget += double(next < points_.targetBiomassT);
        sums.next.belowLimit += double(next < points_.limitBiomassT);
        sums.after.belowTarget += double(after < points_.targetBiomassT);
        sums.after.belowLimit += double(after < points_.limitBiomassT);
        if (withSpread)
            nexts.push_back(next);
    }
    for (double* sum : {&sums.profitUsd, &sums.meanNextAdultsT, &sums.next.belowTarget,
                        &sums.next.belowLimit, &sums.after.belowTarget, &sums.after.belowLimit})
        *sum /= replicates();
    if (withSpread)
        sums.nextAdultsT = spreadOf(nexts);
    return sums;
}

double QuotaJudge::shareBelow(double adultsT, double landedT) const {
    const auto isBelow = [&](const Replicate& one) {
        return (1 - one.fractionUnder(landedT)) * one.unfishedNextT < adultsT;
    };
    return double(std::ranges::count_if(replicates_, isBelow)) / replicates();
}

} // namespace pesca::tradeoff
