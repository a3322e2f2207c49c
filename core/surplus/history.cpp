#include "core/surplus/history.h"

#include "core/io/tables/table_layout.h"
#include "core/statistics/summaries.h"

namespace pesca::surplus {
namespace {

/// Wide enough for a CPUE that was rounded to two digits.
constexpr double agreement = 0.05;

std::optional<double> cellOf(const Series& column, std::size_t row) {
    return row < column.size() ? column[row] : std::nullopt;
}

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
    for (std::size_t row = 0; row < data.year.size(); ++row)
        history.years.push_back({int(data.year[row]), cellOf(data.catches, row),
                                 cellOf(data.effort, row), cellOf(data.cpue, row),
                                 std::ranges::count(scenario.excludedYears, data.year[row]) > 0});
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

QString listYears(const std::vector<int>& years) {
    constexpr int maxRuns = 12;
    return lineList(QList<int>(years.begin(), years.end()), maxRuns);
}

} // namespace pesca::surplus
