#pragma once

#include "core/common/result_table.h"
#include "core/tradeoff/blocks.h"
#include "core/tradeoff/goals.h"
#include "core/tradeoff/outcome.h"

namespace pesca::tradeoff {

/// A block of replicates under one policy, season by season.
struct SimulatedBlock {
    const KernelInputs& inputs;
    const FutureBlock& futures;
    const BlockRecord& record;
    /// Set for an indicator of a predator.
    const Predator* predator = nullptr;

    /// Undiscounted. It is worked out when it is first asked for.
    const LaneRows& profitsUsd() const;
    mutable LaneRows knownProfitsUsd;
};

/// What each replicate of a block adds to an indicator, which is all the amounts over all the
/// weights.
struct Tally {
    LaneRow amount{};
    LaneRow weight{};
    /// For an indicator that is no such ratio: the values that it is taken from.
    std::vector<double> values;
};

/// The keys of the indicators that a result picks out.
constexpr auto earlyRiskKey = "early_risk_below_limit";
constexpr auto leanSeasonsKey = "lean_seasons";
constexpr auto leftInSeaKey = "left_in_sea_t";

/// The table that shows an indicator.
enum class IndicatorGroup { Main, Discounted, Yield, Safety, Sea, Predators, Limits };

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
    /// In place of a tally, for those that the kernel measures of every setting that is tried.
    Estimate Outcome::*inOutcome = nullptr;
    /// The JSON key of a main one's standard error.
    QString errorKey;
    /// It is a share of the unfished stock, which differs between environments.
    bool isOfUnfished = false;
    /// One of the group of predators is measured once it is given one.
    std::optional<Predator> predator;

    /// Its key, and the name of any predator.
    QString id() const { return predator ? key + ':' + predator->name : key; }
    Indicator of(const Predator& given) const;
};

/// In the order of the tables, and in the current language.
std::vector<Indicator> indicators();
std::vector<Indicator> indicatorsOf(IndicatorGroup group);
/// Those of the predators come once for each.
std::vector<Indicator> forPredators(const std::vector<Indicator>& declared,
                                    const std::vector<Predator>& predators);
/// That of a usable goal.
Indicator indicatorOf(const Goal& goal, const Scenario& scenario);

} // namespace pesca::tradeoff
