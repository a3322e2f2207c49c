#pragma once

#include "core/common/number_table.h"
#include "core/common/year_span.h"

#include <QStringList>

#include <optional>
#include <vector>

namespace pesca {

struct SeasonIndex {
    int year = 0;
    int season = 1; ///< 1 is January to June
    double index = 0;

    /// "1997-II".
    QString label() const { return seasonName(time()); }
    /// 1997.5 for 1997-II.
    double time() const { return year + (season - 1) / 2.0; }
    bool follows(const SeasonIndex& before) const { return time() == before.time() + 0.5; }
};

/// The seasons of a series that have a value.
std::vector<SeasonIndex> seasonsOf(const Series& values, int firstYear, int firstSeason);

/// What standardises an index.
struct IndexScale {
    double mean = 0;
    double sd = 1;

    double zOf(double index) const { return (index - mean) / sd; }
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
    /// Of the whole record, where the seasons are only part of it.
    std::optional<IndexScale> wholeRecord;

    /// Over the whole record, without an unfinished season. Throws InputError if that does not
    /// vary.
    IndexScale scale() const;
    /// Those years alone, on the same scale. Throws InputError if it lacks any of their seasons.
    ClimateIndex during(const YearSpan& years) const;
};

/// The half-year means of ICEN, the coastal El Niño index of IGP and ENFEN, from 1950.
ClimateIndex icen();

} // namespace pesca
