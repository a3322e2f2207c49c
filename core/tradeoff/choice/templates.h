#pragma once

#include "core/common/year_span.h"
#include "core/fields/field_edits.h"
#include "core/tradeoff/scenario.h"

namespace pesca::tradeoff {

/// For "policy", "environment", "goal" and "situation"; empty for any other list.
std::vector<EntryTemplate> templatesFor(const Scenario& scenario, const QString& list);

/// With an environment that draws on those years of the scenario's index. Throws InputError.
Scenario withYearsOfIndex(const Scenario& scenario, const YearSpan& years);

/// Drops the goals and situations that need one entry of a list, and returns their names. Another
/// rule becomes the present one in that entry's place.
QStringList dropUsersOf(Scenario& scenario, const QString& list, int index);

} // namespace pesca::tradeoff
