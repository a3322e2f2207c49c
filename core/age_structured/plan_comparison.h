#pragma once

#include "core/age_structured/constant_fishing.h"

namespace pesca::age_structured {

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

} // namespace pesca::age_structured
