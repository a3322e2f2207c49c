#include "core/tradeoff/calibration/climate_record.h"

#include "core/tradeoff/climate_environment.h"

namespace pesca::calibration {

ClimateRecord::ClimateRecord(const ClimateIndex& index) : source_(index) {
    const IndexScale scale = index.scale();
    for (const SeasonIndex& season : index.seasons)
        index_[{season.year, season.season}] = scale.zOf(season.index);
}

bool ClimateRecord::covers(Period period) const {
    if (period.season == 0)
        return covers({period.year, 1}) && covers({period.year, 2});
    return index_.contains(period);
}

double ClimateRecord::q(Period period, double k) const {
    if (period.season == 0)
        return (q({period.year, 1}, k) + q({period.year, 2}, k)) / 2;
    return std::exp(k * index_.at(period) - k * k / 2);
}

tradeoff::HistoryEnvironment ClimateRecord::asHistory(double cv) const {
    return std::get<tradeoff::HistoryEnvironment>(climateOf(source_, {.cv = cv}));
}

double cvOf(double strength) {
    return std::sqrt(std::expm1(strength * strength));
}

std::optional<ClimateIndex> datedIndexOf(const tradeoff::Environment& environment) {
    const auto* history = std::get_if<tradeoff::HistoryEnvironment>(&environment.climate);
    if (history == nullptr || !history->firstYear)
        return {};
    ClimateIndex index{environment.name, environment.name,
                       seasonsOf(history->index, *history->firstYear, history->firstSeason)};
    if (history->indexMean && history->indexSd)
        index.wholeRecord = {*history->indexMean, *history->indexSd};
    return index;
}

} // namespace pesca::calibration
