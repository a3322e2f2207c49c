#include "core/tradeoff/history_fit/history_climate.h"

#include "core/common/errors.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/statistics/samples.h"
#include "core/tradeoff/calibration/periods.h"

namespace pesca::history_fit {

using tradeoff::History;

ReadHistory withClimate(History history, const ClimateIndex& climate) {
    const std::optional<SeasonIndex>& unfinished = climate.unfinished;
    const IndexScale scale = climate.scale();
    std::map<double, double> byTime;
    for (const SeasonIndex& season : climate.seasons)
        byTime[season.time()] = season.index;
    if (unfinished)
        byTime[unfinished->time()] = unfinished->index;
    const double endTime = byTime.rbegin()->first;

    Notes notes;
    for (const QString& warning : climate.warnings) {
        // The reader's own word on the unfinished season does not hold here.
        if (!unfinished || !warning.endsWith(": " + unfinished->label() + '.'))
            notes << warning;
    }
    std::vector<int> gaps;
    history.climate.assign(history.seasons(), {});
    for (int season = 0; season < history.seasons(); ++season) {
        const double time = history.timeOf(season);
        if (byTime.contains(time))
            history.climate[season] = std::round(1e4 * scale.zOf(byTime[time])) / 1e4;
        else if (time < endTime)
            gaps.push_back(season);
        if (unfinished && time == unfinished->time())
            notes.inform(Tr::tr("The index of %1 is the mean of the months that it has so far.")
                             .arg(unfinished->label()));
    }
    if (knownValues(history.climate).empty())
        throw InputError(
            Tr::tr(
                "The climate index “%1” covers none of the seasons of the catches. Choose another.")
                .arg(climate.name));
    if (history.timeOf(history.seasons() - 1) > endTime)
        notes.inform(Tr::tr("The index ends in %1. After that it is taken to fade towards normal.")
                         .arg(seasonName(endTime)));
    if (!gaps.empty())
        notes << Tr::tr("The climate index lacks %1. Q is taken as 1 there.")
                     .arg(listOfSeasons(history, gaps));
    history.climateName = climate.name;
    if (!climate.isStandardised) {
        history.climateMean = roundedTo(scale.mean, 6);
        history.climateSd = roundedTo(scale.sd, 6);
    }
    history.climateAutocorrelation = std::round(1e4 * climate.autocorrelation) / 1e4;
    return {std::move(history), notes};
}

std::optional<ClimateIndex> climateIndexIn(const History& history) {
    const IndexScale scale{history.climateMean.value_or(0), history.climateSd.value_or(1)};
    ClimateIndex index{.name = history.climateName,
                       .source = history.climateName,
                       .seasons =
                           seasonsOf(history.climate, history.firstYear, history.firstSeason),
                       .autocorrelation = history.climateAutocorrelation,
                       .isStandardised = !history.climateSd,
                       .wholeRecord = scale};
    for (SeasonIndex& season : index.seasons)
        season.index = scale.mean + scale.sd * season.index;
    return index.seasons.empty() ? std::nullopt : std::optional(index);
}

QString listOfSeasons(const History& history, const std::vector<int>& seasons) {
    return calibration::listOf(transformed(seasons, [&](int season) {
        return calibration::Period{history.yearOf(season), history.halfOf(season) + 1};
    }));
}

} // namespace pesca::history_fit
