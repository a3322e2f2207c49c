#pragma once

#include "ui/workspaces/analysis.h"

namespace pesca::surplus {

/// Replaces the data with those of another fishery, from a table.
Tool importTool();

} // namespace pesca::surplus
