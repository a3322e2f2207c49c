#pragma once

#include "core/io/tables/table_layout.h"

namespace pesca {

/// Sees that the rows of each year or season make its whole sum, once. Leaves out a first or last
/// period that the record cuts, and asks about rows given twice and parts that are missing.
std::optional<Question> checkSums(TableLayout& layout, const std::vector<int>& labels,
                                  const TableOptions& options);

} // namespace pesca
