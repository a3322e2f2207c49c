#pragma once

#include "ui/workspaces/analysis.h"

namespace pesca {

/// Entries of the Data menu of a tradeoff scenario.
std::vector<Tool> calibrationTools();

} // namespace pesca
