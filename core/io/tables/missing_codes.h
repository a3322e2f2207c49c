#pragma once

#include "core/io/tables/table_layout.h"

namespace pesca {

/// The numbers that stand for a gap in this column, besides the usual negative ones: those that
/// the file states, and in an index a row of nines far beyond its values. It notes those in use.
std::vector<double> missingCodesOf(TableLayout& layout, const DataColumn& column);

} // namespace pesca
