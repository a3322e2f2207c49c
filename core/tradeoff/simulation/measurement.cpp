#include "core/tradeoff/simulation/measurement.h"

#include <numeric>

namespace pesca::tradeoff {
namespace {

struct TallySum {
    double amount = 0;
    double weight = 0;
    std::vector<double> values;
};

TallySum sumOf(Tally tally, int lanes) {
    return {std::reduce(tally.amount.begin(), tally.amount.begin() + lanes),
            std::reduce(tally.weight.begin(), tally.weight.begin() + lanes),
            std::move(tally.values)};
}

// The blocks are added in order, whatever the threads that ran them.
std::optional<double> valueOver(std::span<TallySum> blocks, const Indicator& indicator) {
    TallySum all;
    for (TallySum& block : blocks) {
        all.amount += block.amount;
        all.weight += block.weight;
        std::ranges::copy(std::exchange(block.values, {}), std::back_inserter(all.values));
    }
    if (!all.values.empty())
        return indicator.summarise(all.values);
    return all.weight > 0 ? std::optional(all.amount / all.weight) : std::nullopt;
}

LaneRows profitsOf(const KernelInputs& inputs, const BlockRecord& record) {
    LaneRows profits(inputs.seasons);
    for (int season = 0; season < inputs.seasons; ++season) {
        for (int lane = 0; lane < blockLanes; ++lane)
            profits[season][lane] =
                inputs.model.profit(record.catchT(season, lane), record.fraction[season][lane]);
    }
    return profits;
}

} // namespace

Measurement measurePolicy(const Simulator& simulator, const Policy& policy,
                          std::span<const Indicator> wanted, const Valuation& valuation,
                          double unfishedTotalT, const Job& job) {
    std::vector sums(wanted.size(), std::vector<TallySum>(simulator.blocks()));
    const auto tallyBlock = [&](int index, const FutureBlock& futures, const BlockRecord& record) {
        const LaneRows profits = profitsOf(simulator.inputs(), record);
        const SimulatedBlock block{simulator.inputs(), futures, record, profits, unfishedTotalT};
        for (std::size_t which = 0; which < wanted.size(); ++which) {
            if (wanted[which].tally)
                sums[which][index] = sumOf(wanted[which].tally(block), futures.lanes);
        }
    };
    Measurement measured{simulator.byReplicate(policy, valuation, job, tallyBlock)};
    for (std::size_t which = 0; which < wanted.size(); ++which) {
        const Indicator& indicator = wanted[which];
        measured.indicators[indicator.key] = indicator.tally
                                                 ? valueOver(sums[which], indicator)
                                                 : (measured.outcome.*indicator.inOutcome).mean;
    }
    return measured;
}

} // namespace pesca::tradeoff
