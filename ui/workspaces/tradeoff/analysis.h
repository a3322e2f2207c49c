#pragma once

#include "ui/workspaces/analysis.h"

namespace pesca::tradeoff {

Analysis analysis();

} // namespace pesca::tradeoff
