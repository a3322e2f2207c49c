#pragma once

#include "core/io/tables/data_table.h"
#include "core/tradeoff/calibration/periods.h"

namespace pesca::calibration {

/// The columns that date a row, followed by others.
std::vector<WantedColumn> withDateColumns(Need year, const std::vector<WantedColumn>& others);

/// From a table read with withDateColumns. Months fall into their seasons, and of a season's
/// surveys the earliest stays. Throws InputError for a value that cannot be placed.
DatedSeries datedSeries(const DataTable& table, const QString& key);

/// The same for catches, which will be added up. Throws InputError if one may count twice.
DatedSeries datedCatches(const DataTable& table);

/// The periods of the rows that have a date, and a value under none of the keys.
std::vector<Period> emptyPeriods(const DataTable& table, const QStringList& keys,
                                 const std::optional<YearSpan>& years);

} // namespace pesca::calibration
