#include "core/conditioning/history_table.h"

#include "core/calibration/periods.h"
#include "core/calibration/sources.h"
#include "core/common/errors.h"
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
    const std::map<Period, double> landed = calibration::catchBySeason(catches);
    const Period first = landed.begin()->first;
    calibration::requireEveryCatch(catches, first);
    for (const auto& [period, tonnes] : landed)
        read.history.catchT.push_back(tonnes);
    read.history.firstYear = first.year;
    read.history.firstSeason = first.season;
    if (!catches.bySeason)
        read.notes << Tr::tr("The table is by year, so each catch is halved between the seasons, "
                             "and each survey stands at the start of its year.");
    read.notes << calibration::warningsOfAddedCatches(catches);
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
    return bySeason;
}

} // namespace

ReadHistory readHistory(const DataTable& table, const std::optional<ClimateIndex>& climate,
                        const std::optional<YearSpan>& years) try {
    const DatedSeries catches = calibration::datedSeries(table, "catch").within(years);
    if (catches.values.empty())
        throw InputError(Tr::tr("%1 has no catches in those years.").arg(table.name));
    ReadHistory read{{.source = calibration::withoutFolders(table.name)}, table.warnings()};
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
