#pragma once

#include "core/io/tables/cell_moments.h"
#include "core/io/tables/data_table.h"

namespace pesca {

/// A column's times, read under the one form that suits all its cells.
struct ColumnTimes {
    /// One for each row; empty for a plain number.
    std::vector<Moment> moments;
    /// The forms that read as many cells as any other, but differently. The first is the one used.
    std::vector<DateForm> forms;
    /// Nothing says which of them is meant.
    bool isInDoubt = false;
};

ColumnTimes readTimes(const DataTable& table, int column, const TableOptions& options);

/// The year, season or month that a cell gives, as a plain number or by its moment.
std::optional<int> timeOf(const RawCell& cell, const Moment& moment, Measure measure);

/// Whether most of the column's cells are numbers.
bool holdsNumbers(const DataTable& table, int column);
/// The same for cells that can be read as the measure.
bool suitsMeasure(const DataTable& table, int column, Measure measure,
                  const TableOptions& options = {});
/// The same for dates, months' names, seasons' labels, and years as row names or headed as times.
bool holdsMoments(const DataTable& table, int column, Measure measure,
                  const TableOptions& options = {});
bool holdsCalendarYears(const DataTable& table, int column);

} // namespace pesca
