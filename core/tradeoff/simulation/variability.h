#pragma once

#include "core/tradeoff/simulation/kernel.h"

/// Each replicate's standard deviation over its mean, after the burn-in; zero where the mean is.
namespace pesca::tradeoff {

/// Of the yearly catch. A year is two seasons in a row, and an odd last season is left out.
LaneRow catchVariability(const BlockRecord& record, int burnIn);
/// Of the adult biomass.
LaneRow biomassVariability(const BlockRecord& record, int burnIn);

} // namespace pesca::tradeoff
