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

/// Drops the rows labelled as totals, but for the quantities that only they give, and those of
/// averages and percentages. Asks about a total that its parts do not make.
void dropTotals(TableLayout& table, const std::vector<int>& labels);

/// A row whose label in that column, or else whose place in its period, marks the sum of others:
/// by its values in most periods, or as "Nacional" and "Norte-Centro" beside "Norte" and "Centro".
std::optional<int> rowOfSums(const DataTable& table, std::optional<int> labels);

/// A message naming two lines with different catches for one time and the same labels, as a slip
/// or a revision gives. None for a list of landings.
std::optional<QString> catchGivenTwice(const DataTable& table, std::vector<int> labels = {});

/// The message for two rows that repeat one catch beside their cruises.
QString sameCatchTwice(const DataTable& table, int first, int second);

/// Sees that the rows of each year or season make its whole sum, once. Leaves out a first or last
/// period that the record cuts, and asks about rows given twice and parts that are missing.
std::optional<Question> checkSums(TableLayout& table, const std::vector<int>& labels);

} // namespace pesca
