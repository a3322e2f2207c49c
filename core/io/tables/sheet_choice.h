#pragma once

#include "core/io/tables/table_layout.h"

#include <functional>

namespace pesca {

/// Finds the wanted columns in one layout, and reads them.
DataTable examineLayout(TableLayout layout, const std::vector<WantedColumn>& wanted,
                        const TableOptions& options);

/// Examines each block of each sheet in question, and returns the one that has the columns. If
/// several do, it returns the first with a question.
DataTable examineSheets(const TableSource& source, const TableOptions& options,
                        const std::function<DataTable(TableLayout)>& examine);

} // namespace pesca
