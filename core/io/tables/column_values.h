#pragma once

#include "core/io/tables/table_layout.h"

namespace pesca {

/// The decimal mark that the table's numbers prove, unless they prove both or neither.
std::optional<DecimalMark> provenMark(const TableLayout& layout);

/// Asks what an ambiguous number such as 1,500 means.
Question askDecimalMark(const RawCell& cell, int line);

/// The numbers that stand for a gap in this column, besides the usual negative ones: those that
/// the file states, and in an index a row of nines far beyond its values. It notes those in use.
std::vector<double> missingCodesOf(TableLayout& layout, const DataColumn& column);

/// Removes the rows that have a reason, from the values too. Those with a text go to `leftOut`.
void dropRows(DataTable& table, const std::vector<std::optional<QString>>& reasons);

/// Reads the values of the chosen columns, and moves the rows that cannot be used to `leftOut`.
void readValues(TableLayout& layout, const TableOptions& options);

} // namespace pesca
