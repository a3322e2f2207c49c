#pragma once

#include "ui/workspaces/analysis.h"

namespace pesca::viability {

Analysis analysis();

} // namespace pesca::viability
