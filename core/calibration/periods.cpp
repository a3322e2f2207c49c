#include "core/calibration/periods.h"

#include "core/calibration/sources.h"
#include "core/common/errors.h"
#include "core/common/tr.h"

#include <set>

namespace pesca::calibration {
namespace {

std::map<Period, int> countsOf(const std::vector<Dated>& values) {
    std::map<Period, int> counts;
    for (const Dated& dated : values)
        ++counts[dated.period];
    return counts;
}

bool hasValues(const DataTable& table, const QString& key) {
    return std::ranges::any_of(table.series(key), [](auto value) { return value.has_value(); });
}

// A month without a row may be a closure, but a record that starts or ends within a season is cut.
void warnOfPartSeasons(DatedSeries& series) {
    std::set<int> months;
    for (const Dated& dated : series.values) {
        if (dated.month > 0)
            months.insert(12 * dated.period.year + dated.month - 1);
    }
    const bool isMonthly =
        months.size() > 2 && 3 * int(months.size()) > *months.rbegin() - *months.begin();
    std::vector<Period> cut;
    if (isMonthly && *months.begin() % 6 != 0)
        cut.push_back(series.values.front().period);
    if (isMonthly && *months.rbegin() % 6 != 5 &&
        (cut.empty() || cut[0] != series.values.back().period))
        cut.push_back(series.values.back().period);
    if (!cut.empty())
        series.warnings
            << Tr::tr("%1: the months on record cover only part of %2, so that sum may be too low.")
                   .arg(withoutFolders(series.source), listOf(cut));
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

std::vector<WantedColumn> withDateColumns(Need year, const std::vector<WantedColumn>& others) {
    std::vector<WantedColumn> columns{wantedColumn(Quantity::Year, year),
                                      wantedColumn(Quantity::Season, Need::Optional),
                                      wantedColumn(Quantity::Month, Need::Optional)};
    columns.insert(columns.end(), others.begin(), others.end());
    return columns;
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

DatedSeries datedSeries(const DataTable& table, const QString& key) {
    DatedSeries series{.source = table.name, .hasYears = hasValues(table, "year")};
    series.bySeason = hasValues(table, "season") || hasValues(table, "month");
    QStringList undated;
    for (int row = 0; row < table.rowCount(); ++row) {
        const std::optional<double> value = table.series(key)[row];
        const auto year = series.hasYears ? table.series("year")[row] : row + 1;
        std::optional<double> season = table.series("season")[row];
        const std::optional<double> month = table.series("month")[row];
        if (month && !season)
            season = *month <= 6 ? 1 : 2;
        if (value && year && (season || !series.bySeason))
            series.values.push_back(
                {{int(*year), int(season.value_or(0))}, *value, row, int(month.value_or(0))});
        else if (value)
            undated << QString::number(table.line(row));
    }
    if (!undated.isEmpty())
        series.warnings << Tr::tr("%1: lines without their year or season are left out: %2.")
                               .arg(table.name, undated.mid(0, 20).join(", ") +
                                                    (undated.size() > 20 ? "…" : ""));
    std::ranges::stable_sort(series.values, {}, &Dated::period);
    if (table.column(key).wanted.pooling == Pooling::Sum)
        warnOfPartSeasons(series);
    return series;
}

std::vector<Period> emptyPeriods(const DataTable& table, const QStringList& keys,
                                 const std::optional<YearSpan>& years) {
    std::set<int> filledRows;
    for (const QString& key : keys) {
        for (const Dated& dated : datedSeries(table, key).values)
            filledRows.insert(dated.row);
    }
    std::vector<Period> periods;
    for (const Dated& dated : datedSeries(table, "year").within(years).values) {
        if (!filledRows.contains(dated.row))
            periods.push_back(dated.period);
    }
    return periods;
}

} // namespace pesca::calibration
