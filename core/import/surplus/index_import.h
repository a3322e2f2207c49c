#pragma once

#include "core/io/tables/data_table.h"
#include "core/surplus/scenario.h"

/// Abundance indices from a table: a column for each, beside the year.
namespace pesca::surplus {

/// Asks for one more index, in the column of this header or number.
void wantIndex(const QString& column, std::vector<WantedColumn>& wanted, TableOptions& options);

/// Reads those columns as indices, with the year and any season or month. What is in doubt comes
/// back in `questions`.
DataTable examineIndices(const TableSource& source, TableOptions options,
                         const QStringList& columns);

/// The columns, by header or else as "#3", that hold numbers and are no time, catch, effort, quota
/// or error.
QStringList likelyIndexColumns(const TableSource& source, const TableOptions& options);

/// The scenario with that table's indices, each named after its header and in place of any of that
/// name. A new one that is a biomass gets the q of a survey that sees the whole stock. Throws
/// InputError.
Scenario withImportedIndices(Scenario scenario, const DataTable& table);

} // namespace pesca::surplus
