#pragma once

#include "core/io/tables/data_table.h"
#include "core/tradeoff/environments/climate_index.h"

namespace pesca {

enum class ClimateValues { Detect, Anomalies, Temperatures };

struct ClimateOptions {
    ClimateValues values = ClimateValues::Detect;
    /// The years whose monthly means turn temperatures into anomalies; by default, all.
    std::optional<YearSpan> baseline;
    /// The years to keep; by default, all.
    std::optional<YearSpan> years;
    /// For an index in which warm is low, such as the SOI.
    bool reversed = false;
    /// Such an index is reversed if it is recognised, unless this is set.
    bool keepsSign = false;
};

/// The year, month, season and index.
std::vector<WantedColumn> climateColumns();

/// Finds the columns of ICEN, ONI, sstoi.indices, a year-by-month table, or any table of an index
/// by month, season or year. The index has the key "index".
DataTable examineClimateTable(const TableSource& source, const TableOptions& options = {});

/// Whether the header, or else a title or the name of the file, says that the index is the SOI.
bool warmIsLow(const DataTable& table);

/// These two throw InputError, also for a table with a question open.
ClimateIndex climateIndexOf(const DataTable& table, const ClimateOptions& options = {});
ClimateIndex readClimateIndex(const QString& path, const TableOptions& tableOptions = {},
                              const ClimateOptions& options = {});

} // namespace pesca
