#pragma once

#include "core/common/notes.h"
#include "core/tradeoff/search/trials.h"

namespace pesca::tradeoff {

/// What looks like a slip in a policy that is a formula: a misspelt variable, a biomass that is not
/// in tonnes, a parameter that it does not use.
Notes formulaCautions(const Scenario& scenario, int policy);

/// Which parameters of a formula the search left at an end of their range. Empty for none.
QString describeRangeEnds(const Policy& best);

/// How many seasons a formula closed for want of a number, in an environment. Empty for none.
QString describeUndefined(const Scenario& scenario, int environment, const QString& policy,
                          const Outcome& outcome);

} // namespace pesca::tradeoff
