#pragma once

#include <span>

namespace pesca::age_structured {

enum class PlanPattern {
    NoFishing,
    Abandons, ///< no fishing in the second half of the years
    Pulses,   ///< separate bursts, with no fishing in at least half of the years
    Other,
};

/// A year is idle with under a hundredth of the plan's mean fishing mortality.
double shareOfIdleYears(std::span<const double> plan);
PlanPattern patternOf(std::span<const double> plan);

} // namespace pesca::age_structured
