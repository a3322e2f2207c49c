#include "core/tradeoff/calibration/periods.h"

#include "core/common/errors.h"
#include "core/common/limits.h"
#include "core/common/tr.h"

namespace pesca::calibration {
namespace {

std::map<Period, int> countsOf(const std::vector<Dated>& values) {
    std::map<Period, int> counts;
    for (const Dated& dated : values)
        ++counts[dated.period];
    return counts;
}

} // namespace

Period Period::later(int steps) const {
    if (season == 0)
        return {year + steps, 0};
    const int half = 2 * year + season - 1 + steps;
    return {half / 2, half % 2 + 1};
}

QString Period::text() const {
    return QString::number(year) + (season == 0 ? "" : season == 1 ? "-I" : "-II");
}

QString listOf(const std::vector<Period>& periods) {
    constexpr std::size_t mostListed = 12;
    QStringList texts;
    for (std::size_t index = 0; index < std::min(periods.size(), mostListed); ++index)
        texts << periods[index].text();
    if (periods.size() <= mostListed)
        return texts.join(", ");
    return Tr::tr("%1 and %2 more").arg(texts.join(", ")).arg(periods.size() - mostListed);
}

QString unusedSplitWarning() {
    return Tr::tr("The landings are by season, so the share given for season 1 is not used.");
}

DatedSeries DatedSeries::within(const std::optional<YearSpan>& years) const {
    if (!years)
        return *this;
    if (!hasYears)
        throw InputError(
            Tr::tr("%1 has no column of years, so years cannot be chosen.").arg(source));
    DatedSeries kept = *this;
    std::erase_if(kept.values,
                  [&](const Dated& dated) { return !years->contains(dated.period.year); });
    return kept;
}

std::map<Period, double> DatedSeries::sums() const {
    std::map<Period, double> totals;
    for (const Dated& dated : values)
        totals[dated.period] += dated.value;
    return totals;
}

std::map<Period, double> DatedSeries::means() const {
    std::map<Period, double> totals = sums();
    for (const auto& [period, count] : countsOf(values))
        totals[period] /= count;
    return totals;
}

std::vector<Period> DatedSeries::repeated() const {
    std::vector<Period> periods;
    for (const auto& [period, count] : countsOf(values)) {
        if (count > 1)
            periods.push_back(period);
    }
    return periods;
}

DatedSeries DatedSeries::byYear() const {
    DatedSeries yearly = *this;
    yearly.bySeason = false;
    for (Dated& dated : yearly.values)
        dated.period.season = 0;
    return yearly;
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

void requireEveryCatch(const DatedSeries& catches, Period first) {
    const std::map<Period, double> landed = catches.sums();
    const Period last = landed.rbegin()->first;
    if (2 * (last.time() - first.time()) >= limits::timeSteps)
        throw InputError(Tr::tr("%1 spans more seasons than the limit of %2. Choose fewer years.")
                             .arg(catches.source, QString::number(limits::timeSteps)));
    std::vector<Period> missing;
    for (Period period{first.year, catches.bySeason ? first.season : 0}; period <= last;
         period = period.later(1)) {
        if (!landed.contains(period))
            missing.push_back(period);
    }
    if (missing.empty())
        return;
    const auto line = catches.emptyLines.find(missing.front());
    const QString place =
        line == catches.emptyLines.end()
            ? catches.source
            : Tr::tr("%1, line %2,").arg(catches.source, QString::number(line->second));
    throw InputError(Tr::tr("%1 has no catch for %2. Every catch is needed: give 0 for a closure, "
                            "or choose other years.")
                         .arg(place, listOf(missing)));
}

} // namespace pesca::calibration
