#pragma once

#include "core/tradeoff/search/trials.h"
#include "core/tradeoff/simulation/measurement.h"

namespace pesca::tradeoff {

/// A policy's figures in one environment.
struct Performance {
    Policy policy;
    Outcome outcome;
    Estimate valueUsd;
    IndicatorValues indicators;
    /// The same on fresh replicates, where the environment has them.
    std::optional<Outcome> freshOutcome;
    std::optional<Estimate> freshValueUsd;
    /// V in each fresh replicate, or else in each main one, for paired comparisons.
    std::vector<double> replicateValues;

    /// Whether replicateValues can tell a difference from noise.
    bool hasNoise() const { return freshOutcome.value_or(outcome).replicatesDiffer; }
    /// Its value on fresh replicates is lower by more than noise explains.
    bool doesWorseWhenFresh() const;
};

/// The mean of a − b over paired replicates.
Estimate pairedDifference(std::span<const double> a, std::span<const double> b);

/// A difference under 0.5% is never a win.
bool areLevel(double value, double other);
/// Two policies, by index, whose values are level, or differ by no more than the noise of their
/// paired difference.
using Tie = std::pair<std::size_t, std::size_t>;
std::vector<Tie> findTies(std::span<const Performance> performances);

/// Whether settings are checked on fresh replicates, where the environment has them.
enum class Holdout { Checked, Skipped };

/// A scenario's stock in one of its environments, with what every analysis of it needs: the
/// futures, the unfished stock, and the value of biomass.
class Fishery {
public:
    /// Throws InputError if its analyses would pass the limit on memory.
    Fishery(Scenario scenario, int environment, const Job& job,
            SearchDepth depth = SearchDepth::Thorough, ForecastForm form = ForecastForm::Level,
            Holdout holdout = Holdout::Checked);

    /// The same futures for a scenario that differs only in its rules. Empty if they cannot serve
    /// it.
    std::optional<Fishery> withRulesOf(const Scenario& other) const;

    const Scenario& scenario() const { return scenario_; }
    const Environment& environment() const { return scenario_.environments[environment_]; }
    int environmentIndex() const { return environment_; }
    const Simulator& simulator() const { return simulator_; }
    SearchDepth depth() const { return depth_; }
    /// Empty without fresh replicates.
    const std::optional<Simulator>& freshSimulator() const { return fresh_; }

    const StockScale& scale() const { return scale_; }
    /// Without fishing, in detail.
    const Outcome& unfished() const { return unfished_; }
    double unfishedAdultsT() const { return unfished_.adultsT.mean; }
    /// B̃: as given, or else the best undiscounted constant-effort profit over the unfished adult
    /// biomass.
    double biomassValueUsdPerT() const { return biomassValueUsdPerT_; }

    /// The scenario's objective, for its own weight of biomass β or for another.
    Valuation valuation(std::optional<double> biomassWeight = {}) const;

    Search searchFor(const Policy& policy) const;
    Performance assess(const Policy& policy, const Valuation& valuation, const Job& job) const;

private:
    Search searchOn(const Simulator& simulator, const Policy& policy,
                    std::optional<double> maxRisk) const;
    double bestConstantEffortProfit(const Job& job) const;

    Scenario scenario_;
    int environment_;
    SearchDepth depth_;
    Simulator simulator_;
    std::optional<Simulator> fresh_;
    StockScale scale_;
    Outcome unfished_;
    double biomassValueUsdPerT_ = 0;
};

/// By the scenario's objective.
std::vector<Performance> assessPolicies(const Fishery& fishery, const std::vector<Policy>& policies,
                                        const Job& job);

} // namespace pesca::tradeoff
