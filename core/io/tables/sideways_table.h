#pragma once

#include "core/io/tables/table_source.h"

namespace pesca {

/// Transposes a table that has its years or ages across the top and a quantity in each row. Its
/// columns' numbers become the lines, and its titles comments. Returns whether it was such a table.
bool turnIfSideways(std::vector<RawRow>& rows);

} // namespace pesca
