#pragma once

#include "core/sensitivity/sensitivity.h"
#include "ui/results/presentation/study.h"

namespace pesca::tradeoff {

Study sensitivityStudy();
Presentation presentSensitivity(const Sensitivity& result, const Scenario& scenario);

} // namespace pesca::tradeoff
