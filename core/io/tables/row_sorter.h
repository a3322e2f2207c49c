#pragma once

#include "core/io/tables/table_layout.h"

namespace pesca {

/// Fills a layout from the rows of one block: its header, its data, and what is neither.
void sortRows(std::vector<RawRow> rows, TableLayout& layout, const Job& job);

/// Why a total is left out.
QString reasonOfTotals();

} // namespace pesca
