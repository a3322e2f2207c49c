#pragma once

#include "core/io/tables/data_table.h"

namespace pesca {

struct YearSpan {
    int first = 0;
    int last = 0;

    bool contains(int year) const { return year >= first && year <= last; }
    bool operator==(const YearSpan&) const = default;
};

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

struct SeasonIndex {
    int year = 0;
    int season = 1; ///< 1 is January to June
    double index = 0;

    /// "1997-II".
    QString label() const;
    /// 1997.5 for 1997-II.
    double time() const { return year + (season - 1) / 2.0; }
    bool follows(const SeasonIndex& before) const { return time() == before.time() + 0.5; }
};

/// An index by season, in which warm is high.
struct ClimateIndex {
    QString name;   ///< the file's header for it, or else the file's name
    QString source; ///< the file's name
    /// In order. A season that the file lacks is absent.
    std::vector<SeasonIndex> seasons;
    /// From one season to the next.
    double autocorrelation = 0;
    /// Set if temperatures were turned into anomalies.
    std::optional<YearSpan> baseline;
    bool reversed = false;
    QStringList warnings;
    /// The last season, if it lacks months. With four or five it is among the seasons too.
    std::optional<SeasonIndex> unfinished;
    /// Its values are already deviations from the mean of a longer record, in standard deviations.
    bool isStandardised = false;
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
