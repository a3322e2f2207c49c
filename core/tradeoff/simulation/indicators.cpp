#include "core/tradeoff/simulation/indicators.h"
#include "core/tradeoff/simulation/variability.h"
#include <numeric>

namespace pesca::tradeoff {
namespace {

enum Tally {
    SeasonProfit,
    PresentValue,
    EverBelow,
    Collapsed,
    Closed,
    Landed,
    JuvenilesLanded,
    Left,
    Falls,
    Recoveries,
    RecoverySeasons,
    TallyCount
};
using Tallies = std::array<double, TallyCount>;

void tallyReplicate(const KernelInputs& inputs, double targetT, const BlockRecord& record, int lane,
                    Tallies& tallies, std::span<double> yearlyProfits) {
    bool everBelow = false;
    int fellAt = -1;
    for (int season = 0; season < inputs.seasons; ++season) {
        const double adults = record.adultsT[season][lane];
        const double fraction = record.fraction[season][lane];
        const double landed = record.catchT(season, lane);
        const double profit = inputs.model.profit(landed, fraction);
        tallies[PresentValue] += inputs.discounts[season] * profit;
        if (season < inputs.burnIn)
            continue;
        if (const std::size_t year = (season - inputs.burnIn) / 2; year < yearlyProfits.size())
            yearlyProfits[year] += profit;
        tallies[SeasonProfit] += profit;
        tallies[Closed] += fraction == 0 ? 1 : 0;
        tallies[Landed] += landed;
        tallies[JuvenilesLanded] += fraction * record.juvenilesT[season][lane];
        tallies[Left] += record.totalT(season, lane) - landed;
        if (fellAt < 0 && adults < inputs.limitT) {
            fellAt = season;
            everBelow = true;
            ++tallies[Falls];
        } else if (fellAt >= 0 && adults >= targetT) {
            ++tallies[Recoveries];
            tallies[RecoverySeasons] += season - fellAt;
            fellAt = -1;
        }
    }
    tallies[EverBelow] += everBelow ? 1 : 0;
}

std::optional<double> ratio(double part, double whole) {
    return whole > 0 ? std::optional(part / whole) : std::nullopt;
}

std::optional<double> meanOfLowestTenth(std::vector<double>& values) {
    if (values.empty())
        return {};
    const std::size_t count = (values.size() + 9) / 10;
    std::ranges::nth_element(values, values.begin() + std::ptrdiff_t(count - 1));
    return mean(std::span(values).first(count));
}

} // namespace

Measurement measurePolicy(const Simulator& simulator, const Policy& policy,
                          const Valuation& valuation, double targetT, double unfishedTotalT,
                          const Job& job) {
    const KernelInputs& inputs = simulator.inputs();
    const std::size_t years = (inputs.seasons - inputs.burnIn) / 2;
    std::vector<double> yearlyProfits(years * simulator.replicates());
    std::vector<Tallies> byBlock(simulator.blocks());
    Examination examined = simulator.examine(
        policy, valuation, job,
        [&](int block, const FutureBlock& futures, const BlockRecord& record) {
            Tallies tallies{};

            for (int lane = 0; lane < futures.lanes; ++lane)
                tallyReplicate(inputs, targetT, record, lane, tallies,
                               std::span(yearlyProfits)
                                   .subspan((futures.firstReplicate + lane) * years, years));
            const LaneRow collapsed = collapsedFrom(0, inputs, record);
            tallies[Collapsed] =
                std::accumulate(collapsed.begin(), collapsed.begin() + futures.lanes, 0.0);
            byBlock[block] = tallies;
        });
    Tallies total{};
    for (const Tallies& tallies : byBlock)
        std::ranges::transform(total, tallies, total.begin(), std::plus());

    const double replicates = simulator.replicates();
    const double seasons = replicates * (inputs.seasons - inputs.burnIn);
    const Outcome& outcome = examined.outcome;
    const Indicators indicators{
        .undiscountedProfitUsd = total[SeasonProfit] / seasons,
        .netPresentValueUsd = total[PresentValue] / replicates,
        .worstTenthProfitUsd = meanOfLowestTenth(yearlyProfits),
        .catchVariability = years > 1 ? std::optional(outcome.catchVariability) : std::nullopt,
        .biomassVariability = outcome.biomassVariability,
        .riskAtLeastOnce = total[EverBelow] / replicates,
        .collapse = total[Collapsed] / replicates,
        .closedSeasons = total[Closed] / seasons,
        .juvenileShareOfCatch = ratio(total[JuvenilesLanded], total[Landed]),
        .recoverySeasons = ratio(total[RecoverySeasons], total[Recoveries]),
        .unrecoveredFalls = ratio(total[Falls] - total[Recoveries], total[Falls]),
        .predatorShare = ratio(total[Left] / seasons, unfishedTotalT)};
    return {std::move(examined), indicators};
}

} // namespace pesca::tradeoff
