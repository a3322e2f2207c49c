#pragma once

#include "core/surplus/scenario.h"

namespace pesca::surplus {

/// Whether a biomass, in the catch unit, is too far from the stock that these catches suggest.
bool isFarFromTheCatches(double biomass, const Scenario& scenario);

} // namespace pesca::surplus
