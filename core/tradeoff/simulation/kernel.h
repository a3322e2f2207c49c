#pragma once

#include "core/tradeoff/simulation/futures.h"

namespace pesca::tradeoff {

/// Each replicate's means over the seasons after the burn-in. These are what a frontier shows at
/// every point, and cost far less here than from a record.
struct BlockMeans {
    LaneRow profitUsd; ///< discounted
    LaneRow adultsT;
    LaneRow catchT;
    LaneRow leftInSeaT;
    LaneRow risk;
    /// Below the limit that is a share of the replicate's unfished adults.
    LaneRow riskBelowShare;
    /// Over the burn-in.
    LaneRow earlyRisk;
    /// How many of all seasons closed because a formula gave no number.
    LaneRow undefinedSeasons;
};

/// Simulates a policy on a block of replicates, in the widest vectors that the processor has.
BlockMeans simulateBlock(const KernelInputs& inputs, const Policy& policy,
                         const FutureBlock& futures, BlockRecord* record = nullptr);

} // namespace pesca::tradeoff
