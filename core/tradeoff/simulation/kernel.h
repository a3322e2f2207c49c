#pragma once

#include "core/tradeoff/simulation/futures.h"

namespace pesca::tradeoff {

/// What the kernel needs of a scenario.
struct KernelInputs {
    explicit KernelInputs(const Scenario& scenario);

    /// d, the mean of δ^t over the seasons after the burn-in.
    double meanDiscount() const;

    Model model;
    Stock stock;
    Management management;
    Fleet fleet;
    int seasons;
    int burnIn;
    double limitT;
    double targetT;
    double limitUnfishedShare;
    BiomassMeasure biomassMeasure;
    std::vector<double> discounts; ///< δ^t, with t from 1
};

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

/// The state at the start of every season, and the fraction then harvested.
struct BlockRecord {
    LaneRows number;
    LaneRows adultsT;
    LaneRows juvenilesT;
    LaneRows fraction;
    /// Zero throughout where nothing stands between the rule and the catch.
    LaneRows quotaT;

    double totalT(int season, int lane) const {
        return adultsT[season][lane] + juvenilesT[season][lane];
    }
    double catchT(int season, int lane) const {
        return fraction[season][lane] * totalT(season, lane);
    }
};

/// Simulates a policy on a block of replicates, in the widest vectors that the processor has.
BlockMeans simulateBlock(const KernelInputs& inputs, const Policy& policy,
                         const FutureBlock& futures, BlockRecord* record = nullptr);

} // namespace pesca::tradeoff
