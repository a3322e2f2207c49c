#pragma once

#include "ui/results/presentation/study.h"

namespace pesca {

std::vector<Analysis> allAnalyses();
Analysis analysisOf(const AnyScenario& scenario);

} // namespace pesca
