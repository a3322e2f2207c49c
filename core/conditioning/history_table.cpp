#include "core/conditioning/history_table.h"

#include "core/calibration/periods.h"
#include "core/calibration/sources.h"
#include "core/common/errors.h"
#include "core/common/limits.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/statistics/summaries.h"

namespace pesca::conditioning {
namespace {

using calibration::DatedSeries;
using calibration::Period;
using tradeoff::History;

Period periodOf(const History& history, int season) {
    return {history.yearOf(season), history.halfOf(season) + 1};
}

void layOutCatches(const DatedSeries& catches, ReadHistory& read) {
    std::map<Period, double> landed;
    for (const auto& [period, tonnes] : catches.sums()) {
        if (catches.bySeason)
            landed[period] = tonnes;
        else
            landed[{period.year, 1}] = landed[{period.year, 2}] = tonnes / 2;
    }
    const Period first = landed.begin()->first;
    const Period last = landed.rbegin()->first;
    if (2 * (last.time() - first.time()) >= limits::timeSteps)
        throw InputError(Tr::tr("%1 spans more seasons than the limit of %2. Choose fewer years.")
                             .arg(catches.source, QString::number(limits::timeSteps)));
    std::vector<Period> missing;
    for (Period period = first; period <= last; period = period.later(1)) {
        if (landed.contains(period))
            read.history.catchT.push_back(landed[period]);
        else if (catches.bySeason || period.season == 1)
            missing.push_back({period.year, catches.bySeason ? period.season : 0});
    }
    if (!missing.empty())
        throw InputError(Tr::tr("%1 has no catch for %2. The fit needs every catch: give 0 for a "
                                "closure, or choose other years.")
                             .arg(catches.source, calibration::listOf(missing)));
    read.history.firstYear = first.year;
    read.history.firstSeason = first.season;
    if (!catches.bySeason)
        read.notes << Tr::tr("The table is by year, so each catch is halved between the seasons, "
                             "and each survey stands at the start of its year.");
    if (!catches.repeated().empty())
        read.notes << Tr::tr("Several catches were added up for %1.")
                          .arg(calibration::listOf(catches.repeated()));
}

Series surveysOf(const DataTable& table, const QString& key, const std::optional<YearSpan>& years,
                 ReadHistory& read) {
    if (!table.has(key))
        return {};
    const DatedSeries surveys = calibration::datedSeries(table, key).within(years);
    Series bySeason(read.history.seasons());
    std::vector<Period> outside;
    std::vector<Period> zero;
    for (const auto& [period, tonnes] : surveys.means()) {
        const auto season = int(2 * (period.time() - read.history.timeOf(0)));
        if (season < 0 || season >= read.history.seasons())
            outside.push_back(period);
        else if (tonnes == 0)
            zero.push_back(period);
        else
            bySeason[season] = tonnes;
    }
    read.notes << surveys.warnings;
    if (!outside.empty())
        read.notes << Tr::tr("The surveys of %1 are left out, since those seasons have no catch. "
                             "Give 0 if the season has not opened.")
                          .arg(calibration::listOf(outside));
    if (!zero.empty())
        read.notes << Tr::tr("The surveys of %1 are zero, and are taken as missing.")
                          .arg(calibration::listOf(zero));
    if (!surveys.repeated().empty())
        read.notes << Tr::tr("Several surveys were averaged for %1.")
                          .arg(calibration::listOf(surveys.repeated()));
    return bySeason;
}

} // namespace

ReadHistory readHistory(const DataTable& table, const std::optional<ClimateIndex>& climate,
                        const std::optional<YearSpan>& years) try {
    const DatedSeries catches = calibration::datedSeries(table, "catch").within(years);
    if (catches.values.empty())
        throw InputError(Tr::tr("%1 has no catches in those years.").arg(table.name));
    ReadHistory read{{.source = calibration::withoutFolders(table.name)},
                     table.warnings() + catches.warnings};
    layOutCatches(catches, read);
    read.history.biomassT = surveysOf(table, "biomass", years, read);
    read.history.spawnersT = surveysOf(table, "ssb", years, read);
    if (!table.has("biomass") && !table.has("ssb"))
        throw InputError(table.name + ": " +
                             Tr::tr("The fit needs surveys of the total or the spawning biomass. "
                                    "Choose their column."),
                         {.option = "--column biomass=HEADER"});
    if (climate) {
        ReadHistory indexed = withClimate(read.history, *climate);
        read.history = std::move(indexed.history);
        read.notes << indexed.notes;
    }
    return read;
} catch (const InputError& refusal) {
    throw table.explained(refusal);
}

ReadHistory withClimate(History history, const ClimateIndex& climate) {
    std::map<Period, double> index;
    for (const SeasonIndex& season : climate.seasons)
        index[{season.year, season.season}] = season.index;
    const auto unfinished =
        climate.unfinished
            ? std::optional(Period{climate.unfinished->year, climate.unfinished->season})
            : std::nullopt;
    std::vector<double> whole;
    for (const auto& [period, value] : index) {
        if (period != unfinished)
            whole.push_back(value);
    }
    if (!climate.isStandardised && !varies(whole))
        throw InputError(
            Tr::tr("The climate index “%1” does not vary. Choose another.").arg(climate.name));
    const double centre = climate.isStandardised ? 0 : mean(whole);
    const double spread = climate.isStandardised ? 1 : standardDeviation(whole);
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
            history.climate[season] = std::round(1e4 * (index[period] - centre) / spread) / 1e4;
        if (period == unfinished)
            notes.inform(Tr::tr("The index of %1 is the mean of the months that it has so far.")
                             .arg(period.text()));
    }
    if (int(missing.size()) == history.seasons())
        throw InputError(
            Tr::tr(
                "The climate index “%1” covers none of the seasons of the catches. Choose another.")
                .arg(climate.name));
    if (!missing.empty())
        notes << Tr::tr("The climate index lacks %1. Q is taken as 1 there.")
                     .arg(calibration::listOf(missing));
    history.climateName = climate.name;
    history.climateAutocorrelation = std::round(1e4 * climate.autocorrelation) / 1e4;
    return {std::move(history), notes};
}

std::optional<ClimateIndex> climateIndexIn(const History& history) {
    ClimateIndex index{.name = history.climateName,
                       .source = history.climateName,
                       .autocorrelation = history.climateAutocorrelation,
                       .isStandardised = true};
    for (int season = 0; season < history.seasons(); ++season) {
        if (const auto value = tradeoff::valueAt(history.climate, season))
            index.seasons.push_back({history.yearOf(season), history.halfOf(season) + 1, *value});
    }
    return index.seasons.empty() ? std::nullopt : std::optional(index);
}

QString listOfSeasons(const History& history, const std::vector<int>& seasons) {
    return calibration::listOf(
        transformed(seasons, [&](int season) { return periodOf(history, season); }));
}

} // namespace pesca::conditioning
