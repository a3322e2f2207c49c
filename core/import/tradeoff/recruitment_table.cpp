#include "core/import/tradeoff/recruitment_table.h"

namespace pesca::calibration {
namespace {

// Starts a fit with its observations in order of time, and with warnings that name every period
// left out. Without a lag, the values of one row go together, whatever its year.
RecruitmentFit pairSpawnings(const DataTable& table, const RecruitmentOptions& options) {
    const DatedSeries spawners = datedSeries(table, "ssb").within(options.years);
    const DatedSeries recruits = datedSeries(table, "recruits");
    QStringList warnings = spawners.warnings;
    if (options.bySeason && !spawners.bySeason)
        throw InputError(Tr::tr("%1 has no column of seasons, so it cannot be fitted by season.")
                             .arg(table.name));
    if (!spawners.hasYears && (options.climate || (options.lag != 0 && spawners.bySeason)))
        throw InputError(Tr::tr("%1 needs a column of years for that.").arg(table.name));
    // Each zone, as an observation of the whole stock, would multiply P2 by their number.
    if (const auto repeated = (options.lag == 0 ? spawners : recruits).repeated();
        !repeated.empty())
        throw InputError(Tr::tr("%1 has several rows for %2. Add up those that are parts of one "
                                "stock, such as zones, or give a column of seasons.")
                             .arg(table.name, listOf(repeated)));
    std::map<std::pair<Period, int>, double> counts;
    for (const Dated& count : recruits.values)
        counts[{count.period, options.lag == 0 ? count.row : 0}] = count.value;

    std::vector<Spawning> pairs;
    std::vector<Period> unpaired;
    std::vector<Period> zeros;
    std::vector<Period> noClimate;
    for (const Dated& stock : spawners.values) {
        const auto count =
            counts.find({stock.period.later(options.lag), options.lag == 0 ? stock.row : 0});
        if (count == counts.end())
            unpaired.push_back(stock.period);
        else if (stock.value <= 0 || count->second <= 0)
            zeros.push_back(stock.period);
        else if (options.climate && !qIn(*options.climate, stock.period, 0))
            noClimate.push_back(stock.period);
        else
            pairs.push_back({stock.period, stock.value, count->second});
    }
    for (const Dated& count : recruits.values) {
        const Period spawned = count.period.later(-options.lag);
        if ((!options.years || options.years->contains(spawned.year)) &&
            !std::ranges::binary_search(spawners.values, spawned, {}, &Dated::period))
            unpaired.push_back(spawned);
    }
    std::ranges::copy(emptyPeriods(table, {"ssb", "recruits"}, options.years),
                      std::back_inserter(unpaired));
    std::ranges::sort(unpaired);
    unpaired.erase(std::unique(unpaired.begin(), unpaired.end()), unpaired.end());
    if (!unpaired.empty())
        warnings << Tr::tr("Left out, for lack of spawning biomass or of recruits: %1.")
                        .arg(listOf(unpaired));
    if (!zeros.empty())
        warnings << Tr::tr("Left out, because zero has no logarithm: %1.").arg(listOf(zeros));
    if (!noClimate.empty())
        warnings << Tr::tr("Left out, for lack of the climate index: %1.").arg(listOf(noClimate));
    return {.source = table.name,
            .options = options,
            .hasYears = spawners.hasYears,
            .observations = pairs,
            .warnings = warnings};
}

} // namespace

std::vector<WantedColumn> recruitmentColumns() {
    return withDateColumns(Need::Optional, {wantedColumn(Quantity::SpawningBiomass, Need::WithGaps),
                                            wantedColumn(Quantity::Recruits, Need::WithGaps)});
}

RecruitmentFit fitRecruitment(const DataTable& table, const RecruitmentOptions& options,
                              const Job& job) try {
    return regressRecruitment(pairSpawnings(table, options), job);
} catch (const InputError& refusal) {
    throw table.explained(refusal);
}

} // namespace pesca::calibration
