#pragma once

#include "core/io/tables/table_layout.h"

namespace pesca {

/// Brings a table to a row for each period and a column for each quantity: it fills labels down,
/// filters the rows, unfolds periods that run across, and spreads quantities that run down.
/// A second call does nothing.
void reshape(TableLayout& layout, const std::vector<WantedColumn>& wanted,
             const TableOptions& options);

} // namespace pesca
