#pragma once

#include "core/fields/field_visitor.h"

namespace pesca::tradeoff {

/// A fishery's record, by season.
struct History {
    int firstYear = 2000;
    int firstSeason = 1;
    std::vector<double> catchT;
    /// The seasons whose catch is not known, and stands as 0. Only the last may be: it is open.
    std::vector<int> lacksCatch;
    /// Each of these is empty, or as long as the catches. Surveys stand at the start of a season.
    Series biomassT;
    Series spawnersT;
    /// The climate index, standardised over its whole record.
    Series climate;
    /// Of that record, from one season to the next.
    double climateAutocorrelation = 0;
    /// Of that record, in its own units.
    std::optional<double> climateMean;
    std::optional<double> climateSd;
    QString source;
    QString climateName;
    /// How many last seasons a second fit leaves out, to predict them.
    std::optional<int> heldOutSeasons;

    int seasons() const { return int(catchT.size()); }
    /// Whether the last season has had its survey, and not yet its catch.
    bool isOpen() const { return !lacksCatch.empty(); }
    /// The open season, or else the one after the data.
    int presentSeason() const { return seasons() - int(isOpen()); }
    /// The total biomass by a season's survey of either kind. Spawners are taken for half of it at
    /// the least.
    std::optional<double> surveyedT(int season) const;
    /// The standardised index. After the last one it decays by its autocorrelation.
    std::optional<double> climateAt(int season) const;
    /// That index as the Q of a lognormal environment of mean 1, to four digits.
    std::optional<double> qAt(int season, double cv) const;
    /// Changes with any of the data.
    QString digest() const;
    /// 0 for January to June, and 1 for July to December.
    int halfOf(int season) const { return (firstSeason - 1 + season) % 2; }
    int yearOf(int season) const { return firstYear + (firstSeason - 1 + season) / 2; }
    double timeOf(int season) const { return yearOf(season) + halfOf(season) / 2.0; }
    /// "2027-I".
    QString nameOf(int season) const;

    /// The seasons from `first` up to, but without, `end`.
    History part(int first, int end) const;
    bool operator==(const History&) const = default;
};

/// Empty past the end of the series.
inline std::optional<double> valueAt(const Series& series, int season) {
    return season < int(series.size()) ? series[season] : std::nullopt;
}

void declare(FieldVisitor& visitor, History& history);
void checkHistory(const History& history);

} // namespace pesca::tradeoff
