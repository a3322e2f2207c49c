#pragma once

#include "core/age_structured/six_scenarios.h"

namespace pesca::age_structured {

/// What one fishing mortality gives, held every year.
struct ConstantPoint : Outcome {
    double fishing = 0;
};

/// The most profitable that is allowed, and whose mean final spawning biomass meets the floor.
std::optional<ConstantPoint> bestConstant(const Scenario& scenario, const Job& job = {});

struct ConstantCurve {
    Variant variant;
    std::vector<ConstantPoint> points;
    std::optional<ConstantPoint> best;
};

/// A curve for each available variant, over the same fishing mortalities. The scenario's own
/// variant is computed first.
std::vector<ConstantCurve>
sweepConstantFishing(const Scenario& scenario, const Job& job = {},
                     const Watcher<std::vector<ConstantCurve>>& watch = {});

} // namespace pesca::age_structured
