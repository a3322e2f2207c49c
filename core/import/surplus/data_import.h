#pragma once

#include "core/io/tables/data_table.h"
#include "core/surplus/scenario.h"

namespace pesca::surplus {

/// Year, catch, effort and CPUE, with the numbers as the file has them.
std::vector<WantedColumn> wantedDataColumns();

/// Each row's year, with its decimals where the table writes it as 2012.75.
std::vector<double> decimalYears(const DataTable& table);

/// Throws InputError with the line that repeats a time, and how such rows are usually combined.
void requireEachTimeOnce(const DataTable& table, const std::vector<double>& times, Combine usual);

/// The scenario with the table as its data, and with nothing left that described the old data:
/// title, units, years switched off, indices, projected catch. Throws InputError.
Scenario withImportedData(const Scenario& scenario, const DataTable& table);

} // namespace pesca::surplus
