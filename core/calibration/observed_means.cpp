#include "core/calibration/observed_means.h"

#include "core/common/errors.h"
#include "core/common/statistics.h"
#include "core/common/tr.h"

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

ObservedMeans observedMeans(const DataTable& table, const std::optional<YearSpan>& years) {
    const std::map<Period, double> catches = datedSeries(table, "catch").sums();
    std::vector<double> biomasses;
    std::vector<double> seasonCatches;
    for (const auto& [period, biomass] : datedSeries(table, "biomass").within(years).means()) {
        if (const auto landed = catches.find(period); landed != catches.end()) {
            biomasses.push_back(biomass);
            seasonCatches.push_back(landed->second / (period.season == 0 ? 2 : 1));
        }
    }
    if (biomasses.empty())
        throw InputError(Tr::tr("%1 has no year with both biomass and catch among those chosen.")
                             .arg(table.name));
    return {mean(biomasses), mean(seasonCatches)};
}

} // namespace pesca::calibration
