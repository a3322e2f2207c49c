#include "core/common/notes.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/common/unit_words.h"
#include "core/surplus/history.h"

#include <map>

namespace pesca::surplus {
namespace {

/// About what all the world's fisheries land in a year.
constexpr double worldCatchT = 1e8;
/// Between a catch and effort × CPUE. A lost digit makes it about 10.
constexpr double widestMismatch = 3;
/// A catch that ruins the stock is a fair what-if, so this bound is wider.
constexpr double mostProjectedInCatches = 100;

double largestCatchOf(const Scenario& scenario) {
    double largest = 0;
    for (const Observation& year : historyOf(scenario).years)
        largest = std::max(largest, year.catchTaken.value_or(0));
    return largest;
}

// Far above every other value, or a leap from one year to the next. Of the two sides of a leap,
// that farther from the median is named.
void checkSeries(const std::vector<double>& years, const Series& series, const QString& path,
                 std::vector<Problem>& slips) {
    std::map<double, double> byYear;
    std::vector<double> sorted;
    for (std::size_t row = 0; row < series.size(); ++row) {
        if (series[row] > 0)
            sorted.push_back(byYear[years[row]] = *series[row]);
    }
    if (sorted.size() < 3)
        return;
    std::ranges::sort(sorted);
    const double median = sorted[sorted.size() / 2];
    const auto distance = [&](const auto& entry) {
        return std::abs(std::log(entry.second / median));
    };
    const auto report = [&](const std::pair<const double, double>& odd, double like) {
        slips.push_back({path, Tr::tr("The value of %1, %2, is far from the %3 of another year.")
                                       .arg(QString::number(int(odd.first)),
                                            formatNumber(odd.second), formatNumber(like)) +
                                   ' ' + likelyUnitSlip(odd.second / like)});
    };
    const double second = sorted[sorted.size() - 2];
    for (auto entry = byYear.begin(); entry != byYear.end(); ++entry) {
        if (entry->second > mostTimesItsLike * second)
            return report(*entry, median);
        const auto next = std::next(entry);
        if (next != byYear.end() && std::min(entry->second / next->second,
                                             next->second / entry->second) < leastShareOfItsLike)
            return distance(*entry) > distance(*next) ? report(*entry, next->second)
                                                      : report(*next, entry->second);
    }
}

void checkProducts(const Scenario& scenario, std::vector<Problem>& slips) {
    for (const Observation& year : historyOf(scenario).years) {
        const double product = year.effort.value_or(0) * year.cpue.value_or(0);
        const double taken = year.catchTaken.value_or(0);
        if (product > 0 && std::max(product, taken) > widestMismatch * std::min(product, taken))
            slips.push_back({"data.catch", Tr::tr("In %1 the catch is %2, but effort × CPUE is %3. "
                                                  "Has one of the three lost or gained a digit?")
                                               .arg(QString::number(year.year), formatNumber(taken),
                                                    formatNumber(product))});
    }
}

} // namespace

bool isFarFromTheCatches(double biomass, const Scenario& scenario) {
    return isFarFrom(biomass, usualCapacity.median * largestCatchOf(scenario));
}

std::vector<Problem> findUnitSlips(const Scenario& scenario) {
    std::vector<Problem> slips;
    const DataColumns& data = scenario.data;
    checkSeries(data.year, data.catches, "data.catch", slips);
    checkSeries(data.year, data.effort, "data.effort", slips);
    checkSeries(data.year, data.cpue, "data.cpue", slips);
    if (slips.empty())
        checkProducts(scenario, slips);
    const Unit unit = biomassUnit(scenario);
    const double largest = largestCatchOf(scenario);
    if (const double perUnit = tonnesPer(scenario.catchUnit).value_or(0);
        largest * perUnit > worldCatchT)
        slips.push_back(
            {"catch_unit",
             Tr::tr("A catch of %1 is more than the whole world lands. Are the catches in %2?")
                 .arg(unit.format(largest), perUnit <= 1 ? "kg"
                                            : largest > 1e5 || perUnit <= 1e3
                                                ? "t"
                                                : units::thousandTonnes().label)});
    const auto report = [&](const QString& path, double amount, double usual) {
        slips.push_back(
            {path, Tr::tr("%1 is far from what the catches suggest, the largest of which is %2.")
                           .arg(unit.format(amount), unit.format(largest)) +
                       ' ' + likelyUnitSlip(amount / usual)});
    };
    if (const double taken = scenario.projectedCatch.value_or(0);
        taken > 0 && largest > 0 &&
        (taken > mostProjectedInCatches * largest || taken < leastShareOfItsLike * largest))
        report("projection.catch", taken, largest);
    const auto checkBiomass = [&](const QString& path, double biomass) {
        if (isFarFromTheCatches(biomass, scenario))
            report(path, biomass, usualCapacity.median * largest);
    };
    checkBiomass("prior.k", scenario.stateSpace.capacity.median.value_or(0));
    for (std::size_t entry = 0; entry < scenario.indices.size(); ++entry) {
        const AbundanceIndex& index = scenario.indices[entry];
        const QString path = QString("index.%1.").arg(entry + 1);
        checkSeries(index.year, index.value, path + "value", slips);
        if (index.catchability.median && !index.value.empty())
            checkBiomass(path + 'q',
                         std::ranges::max(index.value).value_or(0) / *index.catchability.median);
    }
    return slips;
}

} // namespace pesca::surplus
