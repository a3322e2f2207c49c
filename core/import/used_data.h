#pragma once

#include "core/io/tables/stored_table.h"

namespace pesca {

/// What a scenario, which is mailed, embeds of a table that was read with these options: its rows
/// as they were read, in the columns of times, of known quantities and of the labels that chose
/// rows. Read again, it gives the same values. It may read the source once more.
StoredTable usedData(const TableSource& source, const TableOptions& options, const DataTable& read);

/// The same for a table that was stored whole. It stays whole if no fit can read it without a
/// question, or if one would then read other values. Throws InputError past a limit.
StoredTable withoutUnreadData(const StoredTable& whole);

} // namespace pesca
