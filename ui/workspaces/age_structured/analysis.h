#pragma once

#include "ui/workspaces/analysis.h"

namespace pesca::age_structured {

Analysis analysis();

} // namespace pesca::age_structured
