#include "core/tradeoff/calibration/climate_record.h"

namespace pesca::calibration {

std::optional<double> qIn(const ClimateIndex& index, Period period, double k) {
    if (period.season == 0) {
        const auto first = qIn(index, {period.year, 1}, k);
        const auto second = qIn(index, {period.year, 2}, k);
        return first && second ? std::optional((*first + *second) / 2) : std::nullopt;
    }
    const auto found = std::ranges::find(index.seasons, period.time(), &SeasonIndex::time);
    if (found == index.seasons.end())
        return {};
    return std::exp(k * index.scale().zOf(found->index) - k * k / 2);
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
