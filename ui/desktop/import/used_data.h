#pragma once

#include "core/io/tables/stored_table.h"

namespace pesca {

/// What a scenario, which is mailed, embeds of a table that was read with these options: its rows
/// as they were read, in the columns of times, of known quantities and of the labels that tell rows
/// apart. Read again, it gives the same values. It may read the source once more.
StoredTable usedData(const TableSource& source, const TableOptions& options, const DataTable& read);

} // namespace pesca
