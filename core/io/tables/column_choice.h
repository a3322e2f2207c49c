#pragma once

#include "core/io/tables/table_layout.h"

namespace pesca {

/// Fills the table's `columns` with the place and unit of each one wanted, but no values yet. What
/// it assumes goes to the notes, and what it cannot tell to the questions.
void chooseColumns(TableLayout& layout, const std::vector<WantedColumn>& wanted,
                   const TableOptions& options);

/// Where an optional quantity was not found, names the columns of numbers that were not used.
void noteUnusedColumns(TableLayout& layout, const TableOptions& options);

} // namespace pesca
