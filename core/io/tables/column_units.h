#pragma once

#include "core/io/tables/table_layout.h"

namespace pesca {

/// Sets the unit of a column that was found: as chosen, or as its header, its cells' format or a
/// column of units states it. Otherwise it assumes one and says so, or asks.
void chooseUnit(TableLayout& layout, DataColumn& column, const TableOptions& options);

/// What turns the file's numbers into the wanted unit.
double unitFactor(const DataColumn& column);

} // namespace pesca
