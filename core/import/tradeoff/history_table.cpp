#include "core/import/tradeoff/history_table.h"

#include "core/common/spelling.h"

namespace pesca::history_fit {
namespace {

using calibration::DatedSeries;
using calibration::Period;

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
}

Series surveysOf(const DataTable& table, const QString& key, const std::optional<YearSpan>& years,
                 ReadHistory& read) {
    if (!table.has(key))
        return {};
    const DatedSeries surveys = calibration::datedSeries(table, key).within(years);
    Series bySeason(read.history.seasons() + 1);
    std::vector<Period> outside;
    std::vector<Period> zero;
    for (const auto& [period, tonnes] : surveys.means()) {
        const auto season = int(2 * (period.time() - read.history.timeOf(0)));
        if (season < 0 || season > read.history.seasons())
            outside.push_back(period);
        else if (tonnes == 0)
            zero.push_back(period);
        else
            bySeason[season] = tonnes;
    }
    read.notes << surveys.warnings;
    if (!outside.empty())
        read.notes << Tr::tr("The surveys of %1 are left out, since catches are missing between "
                             "them and the rest.")
                          .arg(calibration::listOf(outside));
    if (!zero.empty())
        read.notes << Tr::tr("The surveys of %1 are zero, and are taken as missing.")
                          .arg(calibration::listOf(zero));
    return bySeason;
}

// A survey that follows the last catch opens a season.
void openLastSeason(tradeoff::History& history) {
    const int next = history.seasons();
    if (tradeoff::valueAt(history.biomassT, next) || tradeoff::valueAt(history.spawnersT, next)) {
        history.catchT.push_back(0);
        history.lacksCatch = {next};
    }
    for (Series* surveys : {&history.biomassT, &history.spawnersT})
        surveys->resize(surveys->empty() ? 0 : history.seasons());
}

} // namespace

ReadHistory readHistory(const DataTable& table, const std::optional<ClimateIndex>& climate,
                        const std::optional<YearSpan>& years) try {
    const DatedSeries catches = calibration::datedCatches(table).within(years);
    if (catches.values.empty())
        throw InputError(Tr::tr("%1 has no catches in those years.").arg(table.name));
    ReadHistory read{{.source = withoutFolders(table.name)}, table.warnings()};
    layOutCatches(catches, read);
    read.history.biomassT = surveysOf(table, "biomass", years, read);
    read.history.spawnersT = surveysOf(table, "ssb", years, read);
    openLastSeason(read.history);
    if (!table.has("biomass") && !table.has("ssb"))
        throw table.refusal(Tr::tr("The fit needs surveys of the total or the spawning biomass. "
                                   "Choose their column."),
                            "--column biomass=HEADER");
    if (climate) {
        ReadHistory indexed = withClimate(read.history, *climate);
        read.history = std::move(indexed.history);
        read.notes << indexed.notes;
    }
    return read;
} catch (const InputError& refusal) {
    throw table.explained(refusal);
}

} // namespace pesca::history_fit
