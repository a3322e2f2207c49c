#pragma once

#include "core/age_structured/plan_space.h"
#include "core/common/job.h"

namespace pesca::age_structured {

/// Years discounted below this cannot be told from rounding beside the first ones.
constexpr double resolvedDiscount = 1e-4;

struct LocalOptimum {
    Plan plan; ///< within the bounds and the limits on change
    double value = -HUGE_VAL;
    /// Only roughly, while the last year is discounted below resolvedDiscount.
    bool meetsFloor = false;
    /// It meets the floor, and passed the test of first-order optimality.
    bool converged = false;
    bool floorBinds = false;
};

/// Climbs from a plan to the nearest optimum, with L-BFGS and exact gradients. The floor,
/// and the highest fishing mortality where it is no plain bound, enter an augmented Lagrangian.
class LocalSearch {
public:
    /// The typical fishing mortality is above zero; it sets the scales.
    LocalSearch(Model& model, const PlanRules& rules, double typicalFishing, Job job);

    enum class Aim { WithinTolerance, Exact };
    LocalOptimum climb(const Plan& start, Aim aim = Aim::WithinTolerance);
    /// Climbs on the final spawning biomass instead.
    Plan mostSpawning(const Plan& start);
    /// Whether the model's last run meets the floor, but not the aim of a search.
    bool barelyMeetsFloor() const;

private:
    double lagrangian(std::span<const double> variables, std::span<double> gradient);
    Dual floorShortfall() const;
    Dual ceilingExcess(std::size_t year) const;
    double largestSlope(const std::vector<double>& variables);
    double updateMultipliers();

    Model& model_;
    PlanRules rules_;
    PlanSpace space_;
    Job job_;
    Plan plan_;
    bool resolvesLastYear_;
    double floorMargin_;
    double moneyScale_ = 1;
    double penalty_ = 0;
    double floorMultiplier_ = 0;
    std::vector<double> ceilingMultipliers_; ///< empty without limits on change
};

} // namespace pesca::age_structured
