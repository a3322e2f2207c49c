#include "core/surplus/history.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/statistics/samples.h"

#include <set>

namespace pesca::surplus {
namespace {

/// Wide enough for a CPUE that was rounded to two digits.
constexpr double agreement = 0.05;

std::optional<double> quotient(double dividend, double divisor) {
    const double value = dividend / divisor;
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

bool givesAllThree(const Observation& year) {
    return year.catchTaken && year.effort && year.cpue;
}

// Catch in t beside CPUE in kg per trip would otherwise give an MSY a thousand times too large.
double cpueFactorOf(const std::vector<Observation>& years) {
    std::vector<double> ratios;
    for (const Observation& year : years) {
        if (!givesAllThree(year))
            continue;
        if (const auto ratio = quotient(*year.catchTaken, *year.effort * *year.cpue); ratio > 0)
            ratios.push_back(*ratio);
    }
    // Fewer years could be a slip of the keyboard.
    if (ratios.size() < 3)
        return 1;
    const double median = quantile(ratios, 0.5);
    return std::abs(median - 1) > agreement ? median : 1;
}

void fillThird(Observation& year) {
    if (year.effort && year.cpue && !year.catchTaken)
        year.catchTaken = *year.effort * *year.cpue;
    else if (year.catchTaken && year.effort && !year.cpue)
        year.cpue = quotient(*year.catchTaken, *year.effort);
    else if (year.catchTaken && year.cpue && !year.effort)
        year.effort = quotient(*year.catchTaken, *year.cpue);
    else if (year.effort == 0 && !year.catchTaken)
        year.catchTaken = 0;
}

} // namespace

History historyOf(const Scenario& scenario) {
    const DataColumns& data = scenario.data;
    History history;
    for (std::size_t row = 0; row < data.year.size(); ++row) {
        const int year = int(data.year[row]);
        history.years.push_back(
            {year, valueAt(data.catches, row), valueAt(data.effort, row), valueAt(data.cpue, row),
             std::ranges::count(scenario.excludedYears, year) > 0, data.year[row] - year});
    }
    std::ranges::sort(history.years, {}, &Observation::year);
    history.cpueFactor = cpueFactorOf(history.years);
    for (Observation& year : history.years) {
        // A spreadsheet's 0 for a closed year stands for 0/0, and says nothing of the stock.
        if (year.effort == 0 && year.cpue == 0)
            year.cpue.reset();
        if (year.cpue)
            *year.cpue *= history.cpueFactor;
        if (givesAllThree(year) &&
            std::abs(*year.effort * *year.cpue - *year.catchTaken) > agreement * *year.catchTaken)
            history.inconsistentYears.push_back(year.year);
        fillThird(year);
    }
    return history;
}

std::vector<Observation> yearsWithCatch(const History& history) {
    std::vector<Observation> years = history.years;
    std::erase_if(years, [](const Observation& year) { return !year.catchTaken; });
    std::vector<int> gaps;
    for (std::size_t i = 1; i < years.size(); ++i) {
        for (int year = years[i - 1].year + 1; year < years[i].year; ++year)
            gaps.push_back(year);
    }
    if (!gaps.empty())
        throw Unfittable([gaps] {
            return Tr::tr("Following the biomass needs the catch of every year, and there is "
                          "none for %1. Give it, with 0 for a year without fishing.")
                .arg(listYears(gaps));
        });
    return years;
}

void requireExcludedYearsInData(const Scenario& scenario) {
    std::set<int> unknown(scenario.excludedYears.begin(), scenario.excludedYears.end());
    for (const double time : scenario.data.year)
        unknown.erase(int(time));
    for (const AbundanceIndex& index : scenario.indices) {
        for (const double time : index.year)
            unknown.erase(int(time));
    }
    if (!unknown.empty())
        throw Unfittable(
            [years = listYears({unknown.begin(), unknown.end()})] {
                return Tr::tr(
                           "Switched off, but not in the data: %1. Correct the years switched off.")
                    .arg(years);
            },
            {"excluded_years"});
}

void requireSomeCatch(const std::vector<double>& catches) {
    if (std::ranges::max(catches) == 0)
        throw Unfittable([] {
            return Tr::tr("Every catch is zero, so the data cannot tell how the stock "
                          "responds to fishing. Add years with a catch.");
        });
}

QString listYears(const std::vector<int>& years) {
    constexpr int maxRuns = 12;
    return lineList(QList<int>(years.begin(), years.end()), maxRuns);
}

} // namespace pesca::surplus
