#pragma once
#include "ui/results/presentation/study.h"

namespace pesca::viability {

Analysis analysis();

} // namespace pesca::viability
