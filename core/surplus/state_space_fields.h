#pragma once

#include "core/surplus/scenario.h"

namespace pesca::surplus {

void declareIndices(FieldVisitor& visitor, std::vector<AbundanceIndex>& indices);
/// Its options and its priors.
void declareStateSpace(FieldVisitor& visitor, Scenario& scenario);

} // namespace pesca::surplus
