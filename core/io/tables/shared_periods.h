#pragma once

#include "core/io/tables/table_layout.h"

namespace pesca {

/// For a table whose values are read. Drops its totals, and finds what tells apart the rows of one
/// period. Catches of zones, ports or fleets add. For anything else it asks, unless the options
/// say how to combine. Rows that only a finer time or nothing tells apart are left to the analysis.
void poolSharedPeriods(TableLayout& layout, const TableOptions& options);

} // namespace pesca
