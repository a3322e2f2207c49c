#include "core/import/tradeoff/survey_table.h"

#include "core/common/spelling.h"
#include "core/common/transformed.h"

namespace pesca::calibration {

std::vector<WantedColumn> surveyColumns() {
    return withDateColumns(Need::EveryRow,
                           {wantedColumn(Quantity::Biomass, Need::Optional),
                            wantedColumn(Quantity::SpawningBiomass, Need::Optional)});
}

std::vector<WantedColumn> historyColumns() {
    std::vector<WantedColumn> columns = surveyColumns();
    columns.insert(columns.end() - 2, wantedColumn(Quantity::Catch, Need::WithGaps));
    return columns;
}

Hindcast runHindcast(const tradeoff::Scenario& scenario, const DataTable& catches,
                     const DataTable& surveys, const HindcastOptions& options, const Job& job) try {
    QString source = withoutFolders(catches.name);
    if (&catches != &surveys) {
        source += " + " + withoutFolders(surveys.name);
        if (!surveys.has("biomass") && !surveys.has("ssb"))
            throw InputError(Tr::tr("Choose the column of %1 that holds the biomass. It has: %2.")
                                 .arg(surveys.name, shortList(surveys.headers)),
                             {.option = "--surveys-column biomass=HEADER"});
    }
    const bool ofAdults = !surveys.has("biomass") && surveys.has("ssb");
    return runHindcast(scenario,
                       {source, datedCatches(catches),
                        datedSeries(surveys, ofAdults ? "ssb" : "biomass"), ofAdults},
                       options, job);
} catch (const InputError& refusal) {
    throw catches.explained(surveys.explained(refusal));
}

std::vector<WantedColumn> biomassAndCatchColumns() {
    return withDateColumns(Need::EveryRow, {wantedColumn(Quantity::Biomass, Need::WithGaps),
                                            wantedColumn(Quantity::Catch, Need::WithGaps)});
}

ObservedMeans observedMeans(const DataTable& table, const std::optional<YearSpan>& years) try {
    const std::map<Period, double> catches = datedCatches(table).sums();
    std::map<int, std::vector<double>> surveysByYear;
    for (const auto& [period, biomass] : datedSeries(table, "biomass").within(years).means())
        surveysByYear[period.year].push_back(biomass);
    std::vector<double> biomasses;
    std::map<int, std::vector<double>> catchesBySeason;
    for (const auto& [year, surveys] : surveysByYear) {
        const auto first = catches.lower_bound({year, 0});
        const auto last = catches.lower_bound({year + 1, 0});
        for (auto one = first; one != last; ++one)
            catchesBySeason[one->first.season].push_back(one->second /
                                                         (one->first.season == 0 ? 2 : 1));
        if (first != last)
            biomasses.push_back(mean(surveys));
    }
    // The two seasons count the same, though one may have more records.
    const auto seasonCatches =
        transformed(catchesBySeason, [](auto& season) { return mean(season.second); });
    if (biomasses.empty())
        throw InputError(Tr::tr("%1 has no year with both biomass and catch among those chosen.")
                             .arg(table.name));
    return {mean(biomasses), mean(seasonCatches)};
} catch (const InputError& refusal) {
    throw table.explained(refusal);
}

} // namespace pesca::calibration
