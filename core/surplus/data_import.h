#pragma once

#include "core/io/tables/data_table.h"
#include "core/surplus/scenario.h"

namespace pesca::surplus {

/// Year, catch, effort and CPUE, with the numbers as the file has them.
std::vector<WantedColumn> wantedDataColumns();

/// Throws InputError with the line that repeats one, and how such rows are usually combined.
void requireEachYearOnce(const DataTable& table, Combine usual);

/// The scenario with the table as its data, and with nothing left that described the old data:
/// title, units, years switched off, indices, projected catch. Throws InputError.
Scenario withImportedData(const Scenario& scenario, const DataTable& table);

} // namespace pesca::surplus
