#pragma once

#include "core/fields/field_tree.h"

namespace pesca {

/// Records the numbers at these paths, or under these top-level groups, as an example's, and marks
/// the scenario as illustrative if there are any. Counts, and the neutral 0 and 1, are left out.
AnyScenario withExampleValuesMarked(const AnyScenario& scenario, const QStringList& paths);

/// The fields that still hold a recorded value.
std::vector<Field> fieldsAtExampleValues(const AnyScenario& scenario);

/// Takes those values as the user's own, so that nothing is marked any more.
AnyScenario withExampleValuesAccepted(const AnyScenario& scenario);

} // namespace pesca
