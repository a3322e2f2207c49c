#include "core/tradeoff/simulation/indicators.h"

#include "core/tradeoff/simulation/variability.h"

namespace pesca::tradeoff {
namespace {

enum Tally {
    SeasonProfit,
    PresentValue,
    CatchCv,
    BiomassCv,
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
    bool collapsed = false;
    bool everBelow = false;
    int fellAt = -1;
    for (int season = 0; season < inputs.seasons; ++season) {
        const double adults = record.adultsT[season][lane];
        const double fraction = record.fraction[season][lane];
        const double landed = record.catchT(season, lane);
        const double profit = inputs.model.profit(landed, fraction);
        tallies[PresentValue] += inputs.discounts[season] * profit;
        collapsed = collapsed || adults < inputs.limitT / 10;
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
    tallies[Collapsed] += collapsed ? 1 : 0;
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

Indicators measureIndicators(const Simulator& simulator, const Policy& policy, double targetT,
                             double unfishedTotalT, const Job& job) {
    const KernelInputs& inputs = simulator.inputs();
    const std::size_t years = (inputs.seasons - inputs.burnIn) / 2;
    std::vector<double> yearlyProfits(years * simulator.replicates());
    std::vector<Tallies> byBlock(simulator.blocks());
    simulator.record(
        policy, job, [&](int block, const FutureBlock& futures, const BlockRecord& record) {
            Tallies tallies{};
            const LaneRow catchCv = catchVariability(record, inputs.burnIn);
            const LaneRow biomassCv = biomassVariability(record, inputs.burnIn);
            for (int lane = 0; lane < futures.lanes; ++lane) {
                tallyReplicate(inputs, targetT, record, lane, tallies,
                               std::span(yearlyProfits)
                                   .subspan((futures.firstReplicate + lane) * years, years));
                tallies[CatchCv] += catchCv[lane];
                tallies[BiomassCv] += biomassCv[lane];
            }
            byBlock[block] = tallies;
        });
    Tallies total{};
    for (const Tallies& tallies : byBlock)
        std::ranges::transform(total, tallies, total.begin(), std::plus());

    const double replicates = simulator.replicates();
    const double seasons = replicates * (inputs.seasons - inputs.burnIn);
    return {.undiscountedProfitUsd = total[SeasonProfit] / seasons,
            .netPresentValueUsd = total[PresentValue] / replicates,
            .worstTenthProfitUsd = meanOfLowestTenth(yearlyProfits),
            .catchVariability =
                years > 1 ? std::optional(total[CatchCv] / replicates) : std::nullopt,
            .biomassVariability = total[BiomassCv] / replicates,
            .riskAtLeastOnce = total[EverBelow] / replicates,
            .collapse = total[Collapsed] / replicates,
            .closedSeasons = total[Closed] / seasons,
            .juvenileShareOfCatch = ratio(total[JuvenilesLanded], total[Landed]),
            .recoverySeasons = ratio(total[RecoverySeasons], total[Recoveries]),
            .unrecoveredFalls = ratio(total[Falls] - total[Recoveries], total[Falls]),
            .predatorShare = ratio(total[Left] / seasons, unfishedTotalT)};
}

} // namespace pesca::tradeoff
