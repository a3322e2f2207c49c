#pragma once

#include "core/age_structured/harvest.h"

namespace pesca::age_structured {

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

} // namespace pesca::age_structured
