#pragma once
#include "ui/results/presentation/study.h"

namespace pesca::tradeoff {

Analysis analysis();

} // namespace pesca::tradeoff
