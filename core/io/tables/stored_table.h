#pragma once

#include "core/fields/about.h"
#include "core/io/tables/data_table.h"

namespace pesca {

/// A table with the choices that read it.
struct ChosenTable {
    TableSource source;
    TableOptions options;
};

/// A sheet without a name takes the table's, as that of a CSV file does in a spreadsheet.
StoredTable toStored(const QString& name, const Sheet& sheet, const TableOptions& options);
ChosenTable fromStored(const StoredTable& stored);

/// Leaves out the choices that were made for other columns than these.
TableOptions optionsFor(TableOptions options, const std::vector<WantedColumn>& wanted);

/// Adds the table under a free name, and returns its label. If it is there already, it only
/// takes the new choices. Throws InputError past the limit on lists.
QString keepTable(About& about, StoredTable table);
/// Its name, with its sheet.
QString labelOf(const StoredTable& table);

} // namespace pesca
