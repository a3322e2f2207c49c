#pragma once

#include "core/io/tables/table_layout.h"

#include <array>

namespace pesca {

/// Parts are rounded, and so is their total.
bool isNearSum(double total, double sum);

/// Whether the row has no quantity left, or lacks one that every row needs.
bool isEmptied(const DataTable& table, int row);

/// The rows of each period, in order.
using RowsByPeriod = std::map<std::array<int, 3>, std::vector<int>>;

/// By year, season and month, each 0 where the table has none; or by whole seasons.
RowsByPeriod rowsByPeriod(const DataTable& table, bool bySeason = false);

/// Keeps either a total or its parts, for each quantity, and drops the rows that this empties. The
/// parts stay unless they are zones or ports that do not make the total. A total without a label is
/// known by its sum. Rows of averages and percentages go too.
void dropTotals(TableLayout& layout, const std::vector<int>& labels, const Job& job);

/// The row of each period that is the sum of its others, as a country's is; none unless most
/// periods of three values or more have one.
std::vector<int> rowsOfSums(const DataTable& table);

/// Sees that the rows of each year or season make its whole sum, once. Leaves out a first or last
/// period that the record cuts, and asks about rows given twice and parts that are missing.
std::optional<Question> checkSums(TableLayout& layout, const std::vector<int>& labels,
                                  const TableOptions& options);

} // namespace pesca
