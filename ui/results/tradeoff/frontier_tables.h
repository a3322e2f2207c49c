#pragma once

#include "core/common/result_table.h"
#include "core/tradeoff/analyses/frontier_set.h"

namespace pesca::tradeoff {

/// Each rule as set and, if asked, at its best for the objective, in few and narrow columns.
ResultTable frontierSummaryTable(const FrontierSet& set, bool withBest);
/// Every point of every frontier.
ResultTable frontierPointsTable(const std::vector<const FrontierSet*>& sets);

} // namespace pesca::tradeoff
