#include "core/calibration/hindcast_history.h"

#include "core/tradeoff/environments/climate_paths.h"

namespace pesca::calibration {
namespace {

Period firstSeasonOf(Period period) {
    return {period.year, std::max(period.season, 1)};
}

std::vector<Period> catchesAboveSurveys(const DatedSeries& catches, const DatedSeries& surveys) {
    const bool alike = catches.bySeason == surveys.bySeason;
    const auto biomasses = (alike ? surveys : surveys.byYear()).means();
    std::vector<Period> flagged;
    for (const auto& [period, tonnes] : (alike ? catches : catches.byYear()).sums()) {
        if (const auto seen = biomasses.find(period);
            seen != biomasses.end() && tonnes >= seen->second && tonnes > 0)
            flagged.push_back(period);
    }
    return flagged;
}

std::map<Period, double> catchBySeason(const DatedSeries& catches, double firstSeasonShare) {
    std::map<Period, double> bySeason;
    for (const auto& [period, tonnes] : catches.sums()) {
        if (catches.bySeason) {
            bySeason[period] = tonnes;
        } else {
            bySeason[{period.year, 1}] = tonnes * firstSeasonShare;
            bySeason[{period.year, 2}] = tonnes * (1 - firstSeasonShare);
        }
    }
    return bySeason;
}

} // namespace

void layOutSeasons(Hindcast& hindcast, const DatedSeries& catches, const DatedSeries& surveys) {
    const HindcastOptions& options = hindcast.options;
    const std::map<Period, double> landed = catchBySeason(catches, options.firstSeasonShare);
    Period first = landed.begin()->first;
    const Period last = landed.rbegin()->first;
    std::map<Period, double> surveyed;
    for (const auto& [period, tonnes] : surveys.means()) {
        if (const Period season = firstSeasonOf(period);
            season >= first && season <= last && tonnes > 0)
            surveyed[season] = tonnes;
    }
    if (!surveyed.empty() && !options.startBiomassT)
        first = surveyed.begin()->first;
    if (2 * (last.time() - first.time()) >= limits::timeSteps)
        throw InputError(Tr::tr("%1 spans more seasons than the limit of %2. Choose fewer years.")
                             .arg(catches.source, QString::number(limits::timeSteps)));
    std::vector<Period> noCatch;
    std::vector<Period> noClimate;
    for (Period period = first; period <= last; period = period.later(1)) {
        HindcastSeason season{.period = period};
        if (landed.contains(period))
            season.recordedCatchT = landed.at(period);
        else if (catches.bySeason || period.season == 1)
            noCatch.push_back({period.year, catches.bySeason ? period.season : 0});
        if (surveyed.contains(period))
            season.surveyT = surveyed.at(period);
        if (options.climate && options.climate->covers(period))
            season.q = options.climate->q(period, tradeoff::logDeviation(options.climateCv));
        else if (options.climate)
            noClimate.push_back(period);
        hindcast.seasons.push_back(season);
    }
    std::ranges::copy_if(surveys.values, std::back_inserter(hindcast.surveys),
                         [&](const Dated& survey) {
                             const Period season = firstSeasonOf(survey.period);
                             return season >= first && season <= last;
                         });
    hindcast.catchAboveSurvey = catchesAboveSurveys(catches, surveys);
    hindcast.warnings << catches.warnings << surveys.warnings;
    if (!catches.repeated().empty())
        hindcast.warnings
            << Tr::tr("Several catches were added up for %1.").arg(listOf(catches.repeated()));
    if (!surveys.bySeason && !surveys.repeated().empty())
        hindcast.warnings << Tr::tr(
            "The surveys of one year are averaged, and placed at its start. A column of months or "
            "seasons would place each in its season.");
    if (!noCatch.empty())
        hindcast.warnings
            << Tr::tr("No catch is recorded for %1. It is taken as zero.").arg(listOf(noCatch));
    if (!noClimate.empty())
        hindcast.warnings
            << Tr::tr("The climate index lacks %1. Q is taken as 1 there.").arg(listOf(noClimate));
}

} // namespace pesca::calibration
