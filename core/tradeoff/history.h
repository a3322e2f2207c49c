#pragma once

#include "core/fields/field_visitor.h"
#include "core/statistics/priors.h"

namespace pesca::tradeoff {

/// What a fit to history estimates.
enum class Estimated {
    P1,
    P2,
    SeasonFactor,
    Sigma,
    BiomassError,
    SsbError,
    MortalityPerYear,
    ClimateCv
};
constexpr int estimatedCount = 8;

/// A value for each of them.
template <class Value>
struct ByEstimated : std::array<Value, estimatedCount> {
    using std::array<Value, estimatedCount>::operator[];
    Value& operator[](Estimated which) { return (*this)[std::size_t(which)]; }
    const Value& operator[](Estimated which) const { return (*this)[std::size_t(which)]; }
};

/// The key, label and unit of each.
ByEstimated<FieldSpec> estimatedSpecs();

using pesca::PriorChoice;

struct Priors {
    ByEstimated<PriorChoice> of;
    /// Of an adult in the first season. By default, that of the scenario's stock.
    std::optional<double> startWeightG;

    bool operator==(const Priors&) const = default;
};

inline constexpr ByEstimated<double> usualLogDeviations{{0.7, 1, 1, 0.5, 0.3, 0.3, 0.15, 0.7}};

/// A fishery's record, by season and without a gap in its catches.
struct History {
    int firstYear = 2000;
    int firstSeason = 1;
    std::vector<double> catchT;
    /// Each of these is empty, or as long as the catches. Surveys stand at the start of a season.
    Series biomassT;
    Series spawnersT;
    /// The climate index, standardised over its whole record.
    Series climate;
    /// Of that record, from one season to the next.
    double climateAutocorrelation = 0;
    QString source;
    QString climateName;
    /// How many last seasons a second fit leaves out, to predict them.
    std::optional<int> heldOutSeasons;

    int seasons() const { return int(catchT.size()); }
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
void declare(FieldVisitor& visitor, Priors& priors);
std::optional<Problem> historyProblem(const History& history);

} // namespace pesca::tradeoff
