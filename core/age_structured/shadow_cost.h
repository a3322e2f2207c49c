#pragma once

#include "core/age_structured/harvest.h"

namespace pesca::age_structured {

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
