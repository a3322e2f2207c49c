#include "core/calibration/observed_means.h"

#include "core/common/errors.h"
#include "core/common/tr.h"
#include "core/statistics/summaries.h"

namespace pesca::calibration {

double ObservedMeans::fraction() const {
    if (seasonCatchT >= biomassT)
        throw InputError(
            Tr::tr("The mean catch of a season (%1) must be below the mean biomass "
                   "(%2). Check their units.")
                .arg(units::tonnes().format(seasonCatchT), units::tonnes().format(biomassT)));
    return seasonCatchT / biomassT;
}

std::vector<WantedColumn> biomassAndCatchColumns() {
    return withDateColumns(Need::EveryRow, {wantedColumn(Quantity::Biomass, Need::WithGaps),
                                            wantedColumn(Quantity::Catch, Need::WithGaps)});
}

ObservedMeans observedMeans(const DataTable& table, const std::optional<YearSpan>& years) try {
    const std::map<Period, double> catches = datedSeries(table, "catch").sums();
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
    std::vector<double> seasonCatches;
    seasonCatches.reserve(catchesBySeason.size());
    for (const auto& [season, tonnes] : catchesBySeason)
        seasonCatches.push_back(mean(tonnes));
    if (biomasses.empty())
        throw InputError(Tr::tr("%1 has no year with both biomass and catch among those chosen.")
                             .arg(table.name));
    return {mean(biomasses), mean(seasonCatches)};
} catch (const InputError& refusal) {
    throw table.explained(refusal);
}

} // namespace pesca::calibration
