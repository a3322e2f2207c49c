#pragma once

#include "core/viability/hindcast.h"
#include "ui/results/presentation/study.h"

namespace pesca::viability {

/// Adds the charts and the table of observed against simulated biomasses, for the scenario's
/// parameters and, if given, the fitted ones.
void addHindcasts(Presentation& presentation, const Scenario& scenario, const Hindcast& own,
                  const Hindcast* fitted);

} // namespace pesca::viability
