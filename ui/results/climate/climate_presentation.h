#pragma once

#include "core/tradeoff/climate_environment.h"
#include "ui/results/presentation/study.h"

namespace pesca {

/// The index by season and the Q that it gives, for the dialog and the command line.
Presentation presentClimate(const ClimateIndex& index, const ClimateMapping& mapping);

} // namespace pesca
