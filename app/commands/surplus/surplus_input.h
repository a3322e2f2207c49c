#pragma once

#include "app/cli/command.h"
#include "core/surplus/scenario.h"

namespace pesca::cli {

/// From a scenario or a table, with the indices that the options name. Throws InputError.
surplus::Scenario readSurplusInput(Invocation call, QStringList& warnings);

} // namespace pesca::cli
