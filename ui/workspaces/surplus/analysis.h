#pragma once

#include "ui/workspaces/analysis.h"

namespace pesca::surplus {

Analysis analysis();

} // namespace pesca::surplus
