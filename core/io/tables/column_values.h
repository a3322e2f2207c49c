#pragma once

#include "core/io/tables/table_layout.h"

namespace pesca {

/// The decimal mark that the table's numbers prove, unless they prove both or neither.
std::optional<DecimalMark> provenMark(const TableLayout& layout);

/// Asks what an ambiguous number such as 1,500 means.
Question askDecimalMark(const RawCell& cell, int line);

/// Removes the rows that have a reason, from the values too. Those with a text go to `leftOut`.
void dropRows(DataTable& table, const std::vector<std::optional<QString>>& reasons);

/// Reads the values of the chosen columns, and moves the rows that cannot be used to `leftOut`.
void readValues(TableLayout& layout, const TableOptions& options);

} // namespace pesca
