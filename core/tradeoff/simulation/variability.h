#pragma once

#include "core/tradeoff/simulation/kernel.h"

namespace pesca::tradeoff {

/// How each replicate of a block fared. A variability is a standard deviation over a mean, after
/// the burn-in, and zero where the mean is. In a collapse it is at least 1, or else an extinct
/// stock would pass for a steady one.
struct Steadiness {
    /// 1 where the adults end under a tenth of the limit or the stock dies out, and else 0.
    LaneRow endsCollapsed;
    /// Of the yearly catch. A year is two seasons in a row, and an odd last season is left out.
    LaneRow catchVariability;
    /// Of the adult biomass.
    LaneRow biomassVariability;
};

/// 1 where the adults are ever under a tenth of the limit or the stock dies out, from a season on.
LaneRow collapsedFrom(int firstSeason, const KernelInputs& inputs, const BlockRecord& record);
Steadiness measureSteadiness(const KernelInputs& inputs, const BlockRecord& record);

} // namespace pesca::tradeoff
