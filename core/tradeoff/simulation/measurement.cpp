#include "core/tradeoff/simulation/measurement.h"

namespace pesca::tradeoff {
namespace {

/// Over replicates: their amounts a and weights w, and what the variance of Σa / Σw needs.
struct TallySum {
    double count = 0;
    double amount = 0;
    double weight = 0;
    double amountSquares = 0;
    double weightSquares = 0;
    double products = 0;
    std::vector<double> values;

    void add(const Tally& tally, int lanes) {
        for (int lane = 0; lane < lanes; ++lane) {
            const double a = tally.amount[lane];
            const double w = tally.weight[lane];
            ++count;
            amount += a;
            weight += w;
            amountSquares += a * a;
            weightSquares += w * w;
            products += a * w;
        }
        values.insert(values.end(), tally.values.begin(), tally.values.end());
    }

    Estimate ratio() const {
        const double ratio = amount / weight;
        const double squares = amountSquares - 2 * ratio * products + ratio * ratio * weightSquares;
        // What rounding leaves of identical replicates is no error.
        const bool varies = count > 1 && squares > 1e-12 * amountSquares;
        return {ratio, varies ? std::sqrt(squares * count / (count - 1)) / weight : 0};
    }
};

// The blocks are added in order, whatever the threads that ran them.
std::optional<Estimate> estimateOver(std::span<Tally> blocks, int replicates,
                                     const Indicator& indicator) {
    TallySum all;
    for (Tally& block : blocks)
        all.add(std::exchange(block, {}), std::min(blockLanes, replicates - int(all.count)));
    if (!all.values.empty())
        return Estimate{indicator.summarise(all.values)};
    return all.weight > 0 ? std::optional(all.ratio()) : std::nullopt;
}

bool needRecords(std::span<const Indicator> wanted) {
    return std::ranges::any_of(wanted, [](const Indicator& one) { return bool(one.tally); });
}

std::optional<Estimate> estimateIn(const Outcome& outcome, const Indicator& indicator) {
    const Estimate& estimate = outcome.*indicator.inOutcome;
    return estimate.count > 0 ? std::optional(estimate) : std::nullopt;
}

std::optional<double> meanIfAny(const std::optional<Estimate>& estimate) {
    return estimate ? std::optional(estimate->mean) : std::nullopt;
}

} // namespace

Measurement measurePolicy(const Simulator& simulator, const Policy& policy,
                          std::span<const Indicator> wanted, const Job& job,
                          const Valuation& valuation, bool inDetail) {
    std::vector tallies(wanted.size(), std::vector<Tally>(simulator.blocks()));
    Simulator::RecordVisitor tallyBlock;
    if (needRecords(wanted))
        tallyBlock = [&](int index, const FutureBlock& futures, const BlockRecord& record) {
            SimulatedBlock block{simulator.inputs(), futures, record};
            for (std::size_t which = 0; which < wanted.size(); ++which) {
                const std::optional<Predator>& predator = wanted[which].predator;
                block.predator = predator ? &*predator : nullptr;
                if (wanted[which].tally)
                    tallies[which][index] = wanted[which].tally(block);
            }
        };
    Measurement measured{simulator.byReplicate(policy, valuation, job, tallyBlock, inDetail)};
    for (std::size_t which = 0; which < wanted.size(); ++which) {
        const Indicator& indicator = wanted[which];
        const auto estimate = indicator.tally
                                  ? estimateOver(tallies[which], simulator.replicates(), indicator)
                                  : estimateIn(measured.outcome, indicator);
        measured.indicators[indicator.id()] = meanIfAny(estimate);
        measured.standardErrors[indicator.id()] = estimate.value_or(Estimate()).standardError;
    }
    return measured;
}

IndicatorValues indicatorsAt(const Simulator& simulator, const Policy& policy,
                             const Outcome& outcome, std::span<const Indicator> wanted,
                             const Job& job) {
    if (needRecords(wanted))
        return measurePolicy(simulator, policy, wanted, job).indicators;
    IndicatorValues values;
    for (const Indicator& indicator : wanted)
        values[indicator.id()] = meanIfAny(estimateIn(outcome, indicator));
    return values;
}

IndicatorValues bindingShares(const Simulator& simulator, const Policy& policy, const Job& job) {
    // A share of 5% needs no more replicates than these.
    constexpr int blocks = 4;
    if (!simulator.inputs().management.maxQuotaChange && simulator.inputs().fleet == Fleet())
        return {};
    return measurePolicy(simulator.firstBlocks(blocks), policy,
                         indicatorsOf(IndicatorGroup::Limits), job)
        .indicators;
}

} // namespace pesca::tradeoff
