#pragma once

#include "core/io/tables/table_layout.h"

namespace pesca {

bool isTime(Measure measure);

/// Whether most of the column's cells can be read as the measure.
bool suitsMeasure(const TableLayout& layout, int column, Measure measure);
/// The same without counting plain numbers: it holds dates, months' names or seasons' labels.
bool holdsMoments(const TableLayout& layout, int column, Measure measure);
bool holdsCalendarYears(const TableLayout& layout, int column);

/// The decimal mark that the table's numbers prove, unless they prove both or neither.
std::optional<DecimalMark> provenMark(const TableLayout& layout);

/// Asks what an ambiguous number such as 1,500 means.
Question askDecimalMark(const RawCell& cell, int line);

/// Fills the table's `columns` with the place and unit of each one wanted, but no values yet. What
/// it assumes goes to the notes, and what it cannot tell to the questions.
void chooseColumns(TableLayout& layout, const std::vector<WantedColumn>& wanted,
                   const TableOptions& options);

/// Reads the values of the chosen columns, and moves the rows that cannot be used to `leftOut`.
void readValues(TableLayout& layout, const TableOptions& options);

} // namespace pesca
