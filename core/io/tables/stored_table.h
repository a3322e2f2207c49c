#pragma once

#include "core/fields/about.h"
#include "core/io/tables/data_table.h"

namespace pesca {

/// A table with the choices that read it.
struct ChosenTable {
    TableSource source;
    TableOptions options;
};

/// Of a workbook, only the named sheet is kept. It is named without its folder.
StoredTable toStored(const ChosenTable& table, const QString& sheet);
/// It reads as the original did, line numbers included.
ChosenTable fromStored(const StoredTable& stored);

/// Leaves out the choices that were made for other columns than these.
TableOptions optionsFor(TableOptions options, const std::vector<WantedColumn>& wanted);

/// Adds the table under a free name, and returns its label. If it is there already with the same
/// rows chosen, it only takes the new choices. Throws InputError past the limit on lists.
QString keepTable(About& about, StoredTable table);
/// Its name, with its sheet.
QString labelOf(const StoredTable& table);

} // namespace pesca
