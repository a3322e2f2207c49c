#pragma once
#include "ui/results/presentation/study.h"

namespace pesca::surplus {

Analysis analysis();

} // namespace pesca::surplus
