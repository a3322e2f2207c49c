#include "core/import/tradeoff/dated_series.h"

#include "core/common/errors.h"
#include "core/common/tr.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/totals.h"

#include <set>

namespace pesca::calibration {
namespace {

bool hasValues(const DataTable& table, const QString& key) {
    return std::ranges::any_of(table.series(key), [](auto value) { return value.has_value(); });
}

// A row without its season may only repeat the sum of its year.
void requireYearlyTotal(const DataTable& table, const DatedSeries& series, const Dated& undated) {
    const std::map<Period, double> totals = series.byYear().sums();
    if (!totals.contains(undated.period) || !isNearSum(undated.value, totals.at(undated.period)))
        throw InputError(Tr::tr("%1, line %2: the season or month is missing. Give it.")
                             .arg(table.name, QString::number(table.line(undated.row))));
}

// The model's stock is that of the season's start, before the fleet takes its share.
void keepEarliestSurveys(const DataTable& table, DatedSeries& series) {
    std::ranges::stable_sort(series.values, {}, [](const Dated& survey) {
        return std::pair(survey.period, survey.month);
    });
    std::vector<Dated> earliest;
    for (const Dated& survey : series.values) {
        if (earliest.empty() || earliest.back().period != survey.period)
            earliest.push_back(survey);
        else if (earliest.back().month == survey.month && earliest.back().value != survey.value)
            throw InputError(Tr::tr("%1: lines %2 and %3 give two surveys for %4. Give their "
                                    "months, or say how to combine them.")
                                 .arg(table.name, QString::number(table.line(earliest.back().row)),
                                      QString::number(table.line(survey.row)),
                                      survey.period.text()),
                             {.option = "--combine add|average"});
    }
    if (!series.repeated().empty())
        series.warnings << Tr::tr("Of several surveys in a season, the earliest is used: %1.")
                               .arg(listOf(series.repeated()));
    series.values = std::move(earliest);
}

// The month of a year's one cruise says nothing of when its catch was taken.
bool isYearlyBesideCruises(const DataTable& table, const QString& key) {
    if (table.column(key).wanted.pooling != Pooling::Sum || !table.has("month") ||
        !namesCruise(table.headerOf("month")))
        return false;
    std::set<std::optional<double>> years;
    for (int row = 0; row < table.rowCount(); ++row) {
        if (table.series(key)[row] && !years.insert(table.series("year")[row]).second)
            return false;
    }
    return true;
}

// A year's or a season's catch may be written beside each of its cruises.
void requireCatchBesideOneCruise(const DataTable& table, const DatedSeries& catches) {
    const auto isOfCruises = [&](const QString& header) {
        return namesCruise(header) && splitHeader(header).unit.isEmpty();
    };
    if (std::ranges::none_of(table.headers, isOfCruises) ||
        std::ranges::none_of(table.columns, &DataColumn::isSurvey))
        return;
    const bool cruisesDate = table.has("month") && isOfCruises(table.headerOf("month"));
    std::map<std::tuple<int, std::optional<double>, int, double>, int> rows;
    for (const Dated& landed : catches.values) {
        const std::tuple written(landed.period.year, table.series("season")[landed.row],
                                 cruisesDate ? 0 : landed.month, landed.value);
        const auto [first, isNew] = rows.emplace(written, landed.row);
        if (!isNew && landed.value > 0)
            throw table.refusal(sameCatchTwice(table, first->second, landed.row));
    }
}

} // namespace

std::vector<WantedColumn> withDateColumns(Need year, const std::vector<WantedColumn>& others) {
    std::vector<WantedColumn> columns{wantedColumn(Quantity::Year, year),
                                      wantedColumn(Quantity::Season, Need::Optional),
                                      wantedColumn(Quantity::Month, Need::Optional)};
    columns.insert(columns.end(), others.begin(), others.end());
    return columns;
}

DatedSeries datedSeries(const DataTable& table, const QString& key) {
    DatedSeries series{.source = table.name, .hasYears = hasValues(table, "year")};
    series.bySeason = hasValues(table, "season") ||
                      (hasValues(table, "month") && !isYearlyBesideCruises(table, key));
    std::vector<Dated> undated;
    for (int row = 0; row < table.rowCount(); ++row) {
        const int year = series.hasYears ? int(table.series("year")[row].value_or(0)) : row + 1;
        const int month = series.bySeason ? int(table.series("month")[row].value_or(0)) : 0;
        const Period period{year, int(table.series("season")[row].value_or((month + 5) / 6))};
        if (const std::optional<double> value = table.series(key)[row])
            (series.bySeason && period.season == 0 ? undated : series.values)
                .push_back({period, *value, row, month});
        else
            series.emptyLines.emplace(period, table.line(row));
    }
    std::ranges::stable_sort(series.values, {}, &Dated::period);
    for (const Dated& each : table.column(key).isQuantity() ? undated : std::vector<Dated>())
        requireYearlyTotal(table, series, each);
    // Spawners and their recruits are pairs, of which a period may have several.
    if (table.column(key).wanted.pooling == Pooling::Survey && !table.has("recruits"))
        keepEarliestSurveys(table, series);
    return series;
}

DatedSeries datedCatches(const DataTable& table) {
    DatedSeries catches = datedSeries(table, "catch");
    if (!catches.hasYears)
        return catches;
    requireCatchBesideOneCruise(table, catches);
    if (const auto twice = catchGivenTwice(table))
        throw table.refusal(*twice, "--combine add");
    return catches;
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
