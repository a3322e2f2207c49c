#pragma once

#include "core/tradeoff/calibration/periods.h"
#include "core/tradeoff/environments/climate_index.h"
#include "core/tradeoff/scenario.h"

namespace pesca::calibration {

/// Q = exp(k·z − k²/2), z being the standardised index, exactly as a history environment has it. A
/// year has the mean Q of its seasons. Empty where the index lacks one. Throws InputError for an
/// index that does not vary.
std::optional<double> qIn(const ClimateIndex& index, Period period, double k);

/// The CV of Q for a strength k, where k² = ln(1 + CV²).
double cvOf(double strength);

/// The index of a history environment whose first year is known.
std::optional<ClimateIndex> datedIndexOf(const tradeoff::Environment& environment);

} // namespace pesca::calibration
