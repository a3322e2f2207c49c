#include "core/tradeoff/calibration/hindcast_history.h"

#include "core/statistics/summaries.h"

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

// No real stock is zero, and the comparison is of logarithms.
DatedSeries withoutZeros(DatedSeries surveys) {
    std::vector<Period> zeros;
    for (const Dated& survey : surveys.values) {
        if (survey.value == 0)
            zeros.push_back(survey.period);
    }
    std::erase_if(surveys.values, [](const Dated& survey) { return survey.value == 0; });
    if (!zeros.empty())
        surveys.warnings
            << Tr::tr("The surveys of %1 are zero, and are left out.").arg(listOf(zeros));
    return surveys;
}

} // namespace

void layOutSeasons(Hindcast& hindcast, const DatedSeries& catches, const DatedSeries& given) {
    const DatedSeries surveys = withoutZeros(given);
    const HindcastOptions& options = hindcast.options;
    const std::map<Period, double> landed = catchBySeason(catches, options.firstSeasonShare);
    Period first = landed.begin()->first;
    const Period last = landed.rbegin()->first;
    std::map<Period, double> surveyed;
    for (const auto& [period, tonnes] : surveys.means()) {
        if (const Period season = firstSeasonOf(period); season >= first && season <= last)
            surveyed[season] = tonnes;
    }
    if (!surveyed.empty() && !options.startBiomassT)
        first = surveyed.begin()->first;
    requireEveryCatch(catches, first);
    std::vector<Period> noClimate;
    for (Period period = first; period <= last; period = period.later(1)) {
        HindcastSeason season{.period = period};
        season.recordedCatchT = landed.at(period);
        if (surveyed.contains(period))
            season.surveyT = surveyed.at(period);
        if (const auto q = options.climate
                               ? qIn(*options.climate, period, logDeviation(options.climateCv))
                               : 1.0)
            season.q = *q;
        else
            noClimate.push_back(period);
        hindcast.seasons.push_back(season);
    }
    std::ranges::copy_if(surveys.values, std::back_inserter(hindcast.surveys),
                         [&](const Dated& survey) {
                             const Period season = firstSeasonOf(survey.period);
                             return season >= first && season <= last;
                         });
    hindcast.catchAboveSurvey = catchesAboveSurveys(catches, surveys);
    hindcast.warnings << surveys.warnings;
    if (!noClimate.empty())
        hindcast.warnings
            << Tr::tr("The climate index lacks %1. Q is taken as 1 there.").arg(listOf(noClimate));
}

} // namespace pesca::calibration
