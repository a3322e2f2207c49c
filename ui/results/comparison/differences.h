#pragma once

#include "core/common/result_table.h"
#include "ui/results/comparison/baseline.h"

namespace pesca {

/// A row for each parameter that differs: its group, its name, the baseline's value and the
/// scenario's. The entries of lists are matched by name.
ResultTable differencesTable(const AnyScenario& scenario, int environment,
                             const Baseline& baseline);

} // namespace pesca
