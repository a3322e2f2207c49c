#pragma once

#include "core/tradeoff/analyses/shock.h"
#include "ui/results/presentation/presentation.h"

namespace pesca::tradeoff {

/// "El Niño of 1997-1998", or what was assumed.
QString describeEpisode(const Scenario& scenario, const Episode& episode);

/// What qualifies a policy's figures.
QStringList shockCaveats(const Scenario& scenario, const Shock& shock, int policy);
Chart shockChart(const Scenario& scenario, const Shock& shock, int policy,
                 const QStringList& hidden = {});

/// It leads with one policy. The chart leaves out those that are hidden.
Presentation presentShock(const Scenario& scenario, const Shock& shock, int policy,
                          const QStringList& hidden = {});

} // namespace pesca::tradeoff
