#pragma once
#include "ui/results/presentation/study.h"

namespace pesca::age_structured {

Analysis analysis();

} // namespace pesca::age_structured
