#pragma once

#include "core/io/tables/cell_moments.h"
#include "core/io/workbooks/raw_cells.h"

namespace pesca {

/// A column headed by a period: "2019", "Ene", "2019-II" or "Captura 2019 (t)".
struct PeriodHeader {
    int column = 0;
    /// As a cell would hold it. Its form is left to be settled with the others'.
    QString period;
    Moment moment;
    /// What the header says besides: "Captura (t)".
    QString rest;
};

/// The columns whose headers make a series of periods; none if they make none.
std::vector<PeriodHeader> periodHeaders(const QStringList& headers);

/// Whether the row is a series of years or dates that heads a table, though it looks like data.
bool headsYears(const RawRow& row);

} // namespace pesca
