#pragma once

#include "core/tradeoff/analyses/across_environments.h"
#include "ui/results/presentation/study.h"

namespace pesca::tradeoff {

Presentation presentAcrossEnvironments(const Scenario& scenario, const AcrossEnvironments& result);

Study environmentsStudy(const std::shared_ptr<FrontierCache>& cache);

} // namespace pesca::tradeoff
