#pragma once

#include "core/io/tables/period_headers.h"
#include "core/io/tables/table_layout.h"

namespace pesca {

/// The parts of a table that has periods across its top.
struct WideColumns {
    /// Those that hold numbers, and not flags.
    std::vector<PeriodHeader> periods;
    /// The different `rest`s of their headers; one empty text if they are bare periods.
    QStringList quantities;
    /// The columns that go with each value of their row.
    std::vector<int> labels;

    /// The headers do not say what the values are, though they may give their unit.
    bool hasOneValue() const {
        return quantities.size() == 1 && (quantities[0].isEmpty() || quantities[0].startsWith('('));
    }
};

/// Gives a table of months or seasons without years a column for each year that its titles name.
void addYearsOfTitles(TableLayout& table);

/// None for a table that is not wide, or is to be read as it stands.
std::optional<WideColumns> columnsToUnfold(TableLayout& table);

/// Gives each period a row: the labels, then the period, then the quantities.
void unfold(TableLayout& table, const WideColumns& wide);

} // namespace pesca
