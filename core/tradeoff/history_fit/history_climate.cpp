#include "core/tradeoff/history_fit/history_climate.h"

#include "core/common/errors.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/tradeoff/calibration/periods.h"

namespace pesca::history_fit {
namespace {

using calibration::Period;
using tradeoff::History;

Period periodOf(const History& history, int season) {
    return {history.yearOf(season), history.halfOf(season) + 1};
}

} // namespace

ReadHistory withClimate(History history, const ClimateIndex& climate) {
    std::map<Period, double> index;
    for (const SeasonIndex& season : climate.seasons)
        index[{season.year, season.season}] = season.index;
    const auto unfinished =
        climate.unfinished
            ? std::optional(Period{climate.unfinished->year, climate.unfinished->season})
            : std::nullopt;
    const IndexScale scale = climate.scale();
    if (unfinished)
        index[*unfinished] = climate.unfinished->index;

    Notes notes;
    for (const QString& warning :
         climate.warnings) { // the reader's own word on the unfinished season does not hold here
        if (!unfinished || !warning.endsWith(": " + unfinished->text() + '.'))
            notes << warning;
    }
    std::vector<Period> missing;
    history.climate.assign(history.seasons(), {});
    for (int season = 0; season < history.seasons(); ++season) {
        const Period period = periodOf(history, season);
        if (!index.contains(period))
            missing.push_back(period);
        else
            history.climate[season] = std::round(1e4 * scale.zOf(index[period])) / 1e4;
        if (period == unfinished)
            notes.inform(Tr::tr("The index of %1 is the mean of the months that it has so far.")
                             .arg(period.text()));
    }
    if (int(missing.size()) == history.seasons())
        throw InputError(
            Tr::tr(
                "The climate index “%1” covers none of the seasons of the catches. Choose another.")
                .arg(climate.name));
    if (!missing.empty() && missing.back() > index.rbegin()->first)
        notes.inform(Tr::tr("The index ends in %1. After that it is taken to fade towards normal.")
                         .arg(index.rbegin()->first.text()));
    std::erase_if(missing, [&](Period period) { return period > index.rbegin()->first; });
    if (!missing.empty())
        notes << Tr::tr("The climate index lacks %1. Q is taken as 1 there.")
                     .arg(calibration::listOf(missing));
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
    return calibration::listOf(
        transformed(seasons, [&](int season) { return periodOf(history, season); }));
}

} // namespace pesca::history_fit
