#pragma once

#include "core/common/year_span.h"

#include <QStringList>

#include <compare>
#include <map>
#include <optional>
#include <vector>

namespace pesca::calibration {

/// A year, or one of its two seasons.
struct Period {
    int year = 0;
    int season = 0; ///< 1 or 2, or 0 for the whole year

    /// Its start, in years: 2027.5 for 2027-II.
    double time() const { return year + (season == 2 ? 0.5 : 0); }
    /// So many years later, or seasons if it is a season.
    Period later(int steps) const;
    /// "2027" or "2027-II".
    QString text() const;

    auto operator<=>(const Period&) const = default; // NOLINT(modernize-use-nullptr)
};

/// "1986, 1987, 1993", cut short where there are many.
QString listOf(const std::vector<Period>& periods);

/// For a share of the first season that was given, though the landings are by season.
QString unusedSplitWarning();

struct Dated {
    Period period;
    double value = 0;
    int row = 0;   ///< of the table
    int month = 0; ///< 0 where the table has none
};

/// One column of a table, without its gaps, in order of time.
struct DatedSeries {
    QString source; ///< the file, as messages name it
    /// False where the table has no years, and its rows are numbered in their place.
    bool hasYears = true;
    bool bySeason = false;
    std::vector<Dated> values;
    QStringList warnings;
    /// The line of each period's first row without a value.
    std::map<Period, int> emptyLines;

    DatedSeries within(const std::optional<YearSpan>& years) const;
    /// The values of each period, added up or averaged.
    std::map<Period, double> sums() const;
    std::map<Period, double> means() const;
    /// The periods that have more than one value.
    std::vector<Period> repeated() const;
    DatedSeries byYear() const;
};

/// Yearly catches are split between their seasons.
std::map<Period, double> catchBySeason(const DatedSeries& catches, double firstSeasonShare = 0.5);
/// Throws InputError if a catch is missing from that season on, or past the limit of seasons.
void requireEveryCatch(const DatedSeries& catches, Period first);

} // namespace pesca::calibration
