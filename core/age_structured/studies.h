#pragma once

#include "core/age_structured/harvest.h"

/// The six studies, each of which sets several ways of fishing side by side.
namespace pesca::age_structured {

/// One of the six scenarios: steady (D) or stochastic (S) zooplankton, with fixed (F), Ricker (C)
/// or random (R) recruitment.
struct Variant {
    bool stochastic = false;
    RecruitmentType recruitment = RecruitmentType::Fixed;

    /// "DF" … "SR"
    QString code() const;
    /// 0 for DF … 5 for SR.
    int index() const { return 3 * int(stochastic) + int(recruitment); }
    Scenario appliedTo(Scenario scenario) const;
    bool operator==(const Variant&) const = default;
};

/// The one that the scenario is.
Variant variantOf(const Scenario& scenario);
/// From DF to SR, those whose recruitment the scenario has the parameters of.
std::vector<Variant> availableVariants(const Scenario& scenario);

struct VariantHarvest {
    Variant variant;
    Harvest harvest; ///< it may use no path
};

/// The optimum under each available variant, all on the same random numbers.
std::vector<VariantHarvest>
optimizeVariants(const Scenario& scenario, const Job& job = {},
                 const Watcher<std::vector<VariantHarvest>>& watch = {});

/// What one fishing mortality gives, held every year.
struct ConstantPoint : Outcome {
    double fishing = 0;
};

struct ConstantCurve {
    Variant variant;
    std::vector<ConstantPoint> points;
    /// The most profitable that is allowed, and whose mean final spawning biomass meets the floor.
    std::optional<ConstantPoint> best;
};

/// A curve for each available variant, over the same fishing mortalities. The scenario's own
/// variant is computed first.
std::vector<ConstantCurve>
sweepConstantFishing(const Scenario& scenario, const Job& job = {},
                     const Watcher<std::vector<ConstantCurve>>& watch = {});

/// A constant fishing mortality to set beside the optimum.
struct Reference {
    enum class Kind { BestConstant, TenthOfSlope, FortyPercent };

    Kind kind = Kind::BestConstant;
    std::optional<double> fishing; ///< none if the stock has no such point
    /// None without that, or if it is above the highest fishing mortality allowed.
    std::optional<Outcome> outcome;
};

/// The optimum and the references, on the same paths.
struct PlanComparison {
    Harvest optimum;
    /// One of each kind, in order. Empty while the optimum's paths are still coming in.
    std::vector<Reference> references;

    /// Of its mean net present value. None if the optimum earns nothing.
    std::optional<double> shareOfOptimum(const Outcome& outcome) const;
};

/// Throws as requireResult does.
PlanComparison comparePlans(const Scenario& scenario, const Job& job = {},
                            const Watcher<PlanComparison>& watch = {});

/// The two prices and natural mortalities that are combined.
struct Alternatives {
    Economy constantPrice;
    Economy priceByWeight;
    double constantMortality = 0;
    std::vector<double> mortalityByAge;
};

struct Combination {
    bool priceByWeight = false;
    bool knifeEdge = false;
    bool mortalityByAge = false;
    Harvest harvest; ///< it may use no path
};

struct Combinations {
    Alternatives alternatives;
    std::vector<Combination> all;
};

/// The scenario with steady zooplankton, and random recruitment held at its mean.
Scenario withoutRandomness(Scenario scenario);

/// The optimum without randomness under each of the eight combinations.
Combinations optimizeCombinations(const Scenario& scenario, const Job& job = {});

/// The historical fishing mortality and the optimum, on the same paths.
struct HistoryComparison {
    Harvest historical;
    Harvest optimal;
    /// The share of the paths used on which the optimum's net present value is higher.
    double shareOptimumWins = 0;
    /// The optimum's net present value less the historical one, path by path.
    Estimate gain;
    /// The historical series is within the highest fishing mortality and the limits on change.
    bool historyWithinLimits = true;
};

/// Throws InputError if the scenario has no historical series.
HistoryComparison compareWithHistory(const Scenario& scenario, const Job& job = {},
                                     const Watcher<HistoryComparison>& watch = {});

struct LimitedHarvest {
    ChangeLimits limits;
    Harvest harvest;
    /// The share of the mean net present value without limits that is lost. None without profit.
    std::optional<Estimate> shadowCost;
};

/// The optimum without limits on yearly change, and then under each, from the widest. All use the
/// same paths.
std::vector<LimitedHarvest> shadowCosts(const Scenario& scenario, const Job& job = {},
                                        const Watcher<std::vector<LimitedHarvest>>& watch = {});

} // namespace pesca::age_structured
