#include "core/tradeoff/environments/climate_index.h"

#include "core/common/errors.h"
#include "core/common/tr.h"
#include "core/statistics/summaries.h"

namespace pesca {

std::vector<SeasonIndex> seasonsOf(const Series& values, int firstYear, int firstSeason) {
    std::vector<SeasonIndex> seasons;
    for (int step = 0; step < int(values.size()); ++step) {
        const int half = firstSeason - 1 + step;
        if (const auto value = values[step])
            seasons.push_back({firstYear + half / 2, 1 + half % 2, *value});
    }
    return seasons;
}

IndexScale ClimateIndex::scale() const {
    if (wholeRecord || isStandardised)
        return wholeRecord.value_or(IndexScale());
    std::vector<double> values;
    for (const SeasonIndex& season : seasons) {
        if (!unfinished || season.time() != unfinished->time())
            values.push_back(season.index);
    }
    if (!varies(values))
        throw InputError(Tr::tr("The climate index “%1” does not vary. Choose another.").arg(name));
    return {mean(values), standardDeviation(values)};
}

ClimateIndex ClimateIndex::during(const YearSpan& years) const {
    ClimateIndex part = *this;
    part.wholeRecord = scale();
    if (unfinished && seasons.back().time() < unfinished->time())
        part.seasons.push_back(*unfinished);
    const int lastYear = part.seasons.back().year;
    std::erase_if(part.seasons,
                  [&](const SeasonIndex& season) { return !years.contains(season.year); });
    if (int(part.seasons.size()) != 2 * (years.last - years.first + 1))
        throw InputError(Tr::tr("%1 runs from %2 to %3, and lacks some seasons of the years %4 to "
                                "%5. Choose other years.")
                             .arg(name, QString::number(seasons.front().year),
                                  QString::number(lastYear), QString::number(years.first),
                                  QString::number(years.last)));
    return part;
}

} // namespace pesca
