#include "core/tradeoff/calibration/climate_record.h"

#include "core/common/errors.h"
#include "core/statistics/summaries.h"
#include "core/tradeoff/calibration/climate_environment.h"

namespace pesca::calibration {

ClimateRecord::ClimateRecord(const ClimateIndex& index) : source_(index) {
    std::vector<double> values;
    for (const SeasonIndex& season : index.seasons) {
        index_[{season.year, season.season}] = season.index;
        values.push_back(season.index);
    }
    centre_ = index.isStandardised ? 0 : mean(values);
    spread_ = index.isStandardised ? 1 : standardDeviation(values);
    if (spread_ <= 1e-12 * std::abs(centre_))
        throw InputError(
            Tr::tr("The climate index “%1” does not vary. Choose another.").arg(name()));
}

bool ClimateRecord::covers(Period period) const {
    if (period.season == 0)
        return covers({period.year, 1}) && covers({period.year, 2});
    return index_.contains(period);
}

double ClimateRecord::q(Period period, double k) const {
    if (period.season == 0)
        return (q({period.year, 1}, k) + q({period.year, 2}, k)) / 2;
    return std::exp(k * (index_.at(period) - centre_) / spread_ - k * k / 2);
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
    ClimateIndex index{.name = environment.name, .source = environment.name};
    Period period{*history->firstYear, history->firstSeason};
    for (const double value : history->index) {
        index.seasons.push_back({period.year, period.season, value});
        period = period.later(1);
    }
    return index;
}

} // namespace pesca::calibration
