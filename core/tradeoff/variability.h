#pragma once

#include "core/tradeoff/blocks.h"

namespace pesca::tradeoff {

/// 1 where the adults are ever under a tenth of the limit or the stock dies out, from a season on.
LaneRow collapsedFrom(int firstSeason, const KernelInputs& inputs, const BlockRecord& record);
/// A variability is a standard deviation over a mean, after the burn-in, and zero where the mean
/// is. In a collapse it is at least 1, or else an extinct stock would pass for a steady one. The
/// catch is yearly: a year is two seasons in a row, and an odd last season is left out.
LaneRow catchVariability(const KernelInputs& inputs, const BlockRecord& record);
LaneRow biomassVariability(const KernelInputs& inputs, const BlockRecord& record);

} // namespace pesca::tradeoff
