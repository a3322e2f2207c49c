#pragma once

#include "core/common/job.h"
#include "core/fields/any_scenario.h"

namespace pesca::history_fit {

/// Whether it is a fitted scenario whose history has changed since.
bool needsRefit(const AnyScenario& scenario);

/// Fitted to its history as that is now.
AnyScenario refitted(const AnyScenario& scenario, const Job& job);

/// The scenario itself, unless it needs that.
AnyScenario withCurrentFit(const AnyScenario& scenario, const Job& job);

/// Where a scenario has taken another's draws, its parameters become their medians, but for its own
/// edits.
AnyScenario withMediansOfTakenFit(const AnyScenario& before, const AnyScenario& after);

/// Whether the field at a path differs between two scenarios because their fits do.
std::function<bool(const QString& path)> followsFromFit(const AnyScenario& one,
                                                        const AnyScenario& other);

} // namespace pesca::history_fit
