#pragma once

#include "core/common/result_table.h"
#include "core/tradeoff/simulation/simulator.h"

namespace pesca::tradeoff {

/// A block of replicates under one policy, season by season.
struct SimulatedBlock {
    const KernelInputs& inputs;
    const FutureBlock& futures;
    const BlockRecord& record;
    /// Undiscounted.
    const LaneRows& profitUsd;
    /// The mean total biomass without fishing, after the burn-in.
    double unfishedTotalT;
};

/// What each replicate of a block adds to an indicator, which is all the amounts over all the
/// weights.
struct Tally {
    LaneRow amount{};
    LaneRow weight{};
    /// For an indicator that is no such ratio: the values that it is taken from.
    std::vector<double> values;
};

/// The table that shows an indicator.
enum class IndicatorGroup { Main, Discounted, Yield, Safety, Limits };

/// One measure of how a policy performs. The tables, the JSON and its reference follow from this.
struct Indicator {
    QString key;
    /// Its name, unit and meaning, and which way is better.
    Column column;
    IndicatorGroup group = IndicatorGroup::Safety;
    /// A share of replicates, which is only a yes or a no where they do not differ.
    bool isChance = false;
    std::function<Tally(const SimulatedBlock&)> tally;
    /// Of the tallies' values, where it uses them.
    std::function<double(std::span<double>)> summarise;
    /// The main ones have no tally, since the kernel measures them for every setting that is tried.
    Estimate Outcome::*inOutcome = nullptr;
    /// The JSON key of a main one's standard error.
    QString errorKey;
};

/// In the order of the tables, and in the current language.
std::vector<Indicator> indicators();
std::vector<Indicator> indicatorsOf(IndicatorGroup group);

} // namespace pesca::tradeoff
