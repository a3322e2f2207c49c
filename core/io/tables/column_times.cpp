#include "core/io/tables/column_times.h"

#include "core/common/spelling.h"
#include "core/common/transformed.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/header_words.h"

#include <QDate>
#include <QHash>
#include <QRegularExpression>

#include <set>

namespace pesca {
namespace {

constexpr int sampleRows = 200;

std::optional<int> partOf(const Moment& moment, Measure measure) {
    if (measure == Measure::Year)
        return moment.year;
    return measure == Measure::Month ? moment.month : moment.season;
}

bool mostRows(const DataTable& table, int column, const std::function<bool(int row)>& test) {
    int balance = 0;
    int seen = 0;
    for (int row = 0; row < table.rowCount() && seen < sampleRows; ++row) {
        if (const RawCell& cell = table.cell(row, column);
            !isMissing(cell) && !namesTotal(cell.text)) {
            balance += test(row) ? 1 : -1;
            ++seen;
        }
    }
    return seen > 0 && balance >= 0;
}

// Only a header can tell 200010 tonnes from October 2000.
bool numbersMayBeTimes(const DataTable& table, int column, const TableOptions& options) {
    const QString& header = table.headers[column];
    const auto isChosen = [&](const char* key) {
        return options.columns.contains(key) &&
               table.columnNamed(options.columns.at(key)) == column;
    };
    return namesTime(header) || (header.isEmpty() && column == 0) || isChosen("year") ||
           isChosen("month");
}

// IMARPE numbers a cruise by its year and months, as 2302-04, or names it after the southern
// season.
Moment momentOfCruise(const RawRow& row, int column) {
    static const QRegularExpression code(R"(^(?:cr\W*)?((\d\d)(0[1-9]|1[0-2]))(-\d{1,4})?$)");
    static const QRegularExpression season(R"((verano)|(otono)|(invierno)|(primavera))");
    const QString text = folded(row.at(column).text);
    if (const auto name = season.match(text); name.hasMatch())
        return {.month = 3 * name.lastCapturedIndex() - 1};
    const auto match = code.match(text);
    const Moment moment = readMoment("jan-" + match.captured(2));
    const bool hasItsYear = std::ranges::any_of(row.cells, [&](const RawCell& cell) {
        return cell.text.startsWith(QString::number(moment.year.value_or(0)));
    });
    // Alone, 2002-04 may also be April 2002.
    const bool isCode = hasItsYear || (match.hasCaptured(4) && !text.startsWith("20"));
    return moment.year && isCode ? Moment{moment.year, match.captured(3).toInt()} : Moment();
}

// Excel keeps a date as a number of days.
Moment momentOfSerial(const RawRow& row, int column) {
    const double days = readNumber(row.at(column)).withPoint.value_or(0);
    if (days < 10'000 || days > 70'000)
        return {};
    const QDate date = QDate(1899, 12, 30).addDays(qint64(days));
    return {.year = date.year(), .month = date.month(), .day = date.day()};
}

// Times that only their header shows to be such. None unless every cell is one.
std::vector<Moment> codedMoments(const DataTable& table, int column) {
    static const QRegularExpression ofDates(R"(\b(fecha|date|periodo?)\b|^(mes|month|time)$)");
    const QString& header = table.headers[column];
    const bool ofCruises = namesCruise(header);
    if (!ofCruises && !splitHeader(header).words.join(' ').contains(ofDates))
        return {};
    std::vector<Moment> moments;
    for (const RawRow& row : table.rows) {
        if (moments.emplace_back((ofCruises ? momentOfCruise : momentOfSerial)(row, column))
                .isEmpty() &&
            !isMissing(row.at(column)))
            return {};
    }
    return moments;
}

// "Periodo", or "brood.year", whose last word would be a unit over other numbers.
bool namesYears(const QString& header) {
    const HeaderWords split = splitHeader(header);
    return split.unit == QStringList{"years"} ? bestKnownMatch(split) == 0
                                              : split.words.size() == 1 && namesTime(header);
}

/// Of the forms that read the most texts, what each makes of them.
using FormReadings = std::map<DateForm, std::vector<Moment>>;

std::size_t distinct(const FormReadings& readings, DateForm form,
                     std::optional<int> Moment::*part) {
    std::set<std::optional<int>> values{std::nullopt};
    for (const Moment& moment : readings.contains(form) ? readings.at(form) : std::vector<Moment>())
        values.insert(moment.*part);
    return values.size() - 1;
}

std::optional<DateForm> evidentOrder(const FormReadings& readings) {
    using enum DateForm;
    // In a monthly series the day stays the same while the month changes.
    for (const auto& [form, moments] : readings) {
        if (distinct(readings, form, &Moment::day) == 1 &&
            distinct(readings, form, &Moment::month) > 1)
            return form;
    }
    const bool isInDoubt = readings.contains(DayFirst) && readings.contains(MonthFirst) &&
                           readings.at(DayFirst) != readings.at(MonthFirst);
    return isInDoubt ? std::nullopt : std::optional(readings.begin()->first);
}

std::optional<DateForm> evidentPart(const FormReadings& readings, const QString& header,
                                    bool isPadded) {
    using enum DateForm;
    const auto has = [&](DateForm form) { return readings.contains(form); };
    const auto says = [&](const QString& words) {
        return !splitHeader(header).words.filter(QRegularExpression("^(" + words + ")$")).isEmpty();
    };
    const std::size_t years = distinct(readings, readings.begin()->first, &Moment::year);
    const bool hasRival = has(YearSeason) || (has(YearQuarter) && !isPadded);
    for (const auto& [form, isEvident] :
         {std::pair{YearQuarter, says("trimestre|trim|quarter")},
          {YearMonth, says("mes|month")},
          {SplitYears, years > 2},
          {YearSeason, !isPadded || says("temporada|semestre|season")},
          {DecimalYears, distinct(readings, YearMonth, &Moment::month) == 1 && !isPadded},
          {YearMonth, !has(SplitYears) && (years == 1 || !hasRival)}}) {
        if (isEvident && has(form))
            return form;
    }
    return {};
}

// Returns the form to use for the texts of one family, which is the orders of a date or what may
// follow a year, and records any rivals.
DateForm chooseForm(std::vector<TimeText> texts, bool ofOrders, const QString& header,
                    const TableOptions& options, ColumnTimes& times) {
    using enum DateForm;
    std::erase_if(
        texts, [&](const TimeText& text) { return !text.hasForms() || text.isDate() != ofOrders; });
    std::vector<DateForm> forms =
        ofOrders ? std::vector{DayFirst, MonthFirst, YearFirst}
                 : std::vector{YearMonth, YearSeason, SplitYears, YearQuarter, DecimalYears};
    FormReadings best;
    std::optional<DateForm> form;
    std::ptrdiff_t most = 1;
    for (const DateForm each : forms) {
        auto moments = transformed(texts, [&](const TimeText& text) { return text.read(each); });
        const auto count = std::ssize(texts) - std::ranges::count(moments, Moment());
        form = count > 0 && options.dates == each ? each : form;
        if (count > most)
            best.clear();
        if (most = std::max(most, count); count == most)
            best[each] = std::move(moments);
    }
    if (best.empty())
        return forms.front();
    std::erase_if(forms, [&](DateForm each) {
        return !best.contains(each) ||
               std::ranges::find(best, best[each], &FormReadings::value_type::second)->first !=
                   each;
    });
    if (forms.size() == 1)
        return form.value_or(forms.front());
    if (!form)
        form = ofOrders
                   ? evidentOrder(best)
                   : evidentPart(best, header, std::ranges::any_of(texts, &TimeText::isPadded));
    std::stable_partition(forms.begin(), forms.end(), [&](DateForm each) { return each == form; });
    times.forms = forms;
    times.isInDoubt = times.isInDoubt || !form;
    return form.value_or(forms.front());
}

// 1997 and 1997.5 are seasons, and a column of mid-years is years.
void coarsenDecimalYears(std::vector<Moment>& moments, const QStringList& texts) {
    std::set<int> months;
    for (qsizetype index = 0; index < texts.size(); ++index) {
        Moment& moment = moments[index];
        if (const int year = texts[index].toInt(); moment.isEmpty() && year >= 1700 && year < 2300)
            moment = {year, 1};
        if (moment.month)
            months.insert(*moment.month);
    }
    if (!std::ranges::all_of(months, [](int month) { return month % 3 == 1; }))
        return;
    for (Moment& moment : moments) {
        if (moment.month && months.size() > 1)
            moment.season = (*moment.month + 5) / 6;
        moment.month.reset();
    }
}

} // namespace

ColumnTimes readTimes(const DataTable& table, int column, const TableOptions& options) {
    if (std::vector<Moment> coded = codedMoments(table, column); !coded.empty())
        return {std::move(coded)};
    ColumnTimes times{std::vector<Moment>(table.rows.size())};
    const bool readsNumbers = numbersMayBeTimes(table, column, options);
    // A sample spares the reading of a long column that holds no times.
    const int rows = table.rowCount();
    int sampled = 0;
    while (sampled < rows &&
           TimeText(table.cell(sampled, column).text, readsNumbers).read().isEmpty())
        sampled += sampled < sampleRows ? 1 : 1 + rows / sampleRows;
    if (sampled >= rows)
        return times;
    QHash<QString, qsizetype> places;
    QStringList written;
    std::vector<TimeText> texts;
    for (const RawRow& row : table.rows) {
        options.job.throwIfCancelled();
        if (const QString& text = row.at(column).text; !places.contains(text)) {
            places[text] = written.size();
            written << text;
            texts.emplace_back(text, readsNumbers);
        }
    }
    if (std::ranges::any_of(texts, &TimeText::isPadded))
        std::ranges::for_each(texts, &TimeText::padDecimals);
    const QString& header = table.headers[column];
    const DateForm order = chooseForm(texts, true, header, options, times);
    const DateForm part = chooseForm(texts, false, header, options, times);
    std::vector<Moment> moments = transformed(
        texts, [&](const TimeText& text) { return text.read(text.isDate() ? order : part); });
    if (part == DateForm::DecimalYears)
        coarsenDecimalYears(moments, written);
    for (int row = 0; row < table.rowCount(); ++row)
        times.moments[row] = moments[places[table.cell(row, column).text]];
    return times;
}

std::optional<int> timeOf(const RawCell& cell, const Moment& moment, Measure measure) {
    if (!moment.isEmpty())
        return partOf(moment, measure);
    const CellNumber number = readNumber(cell);
    const double low = measure == Measure::Year ? 0 : 1;
    const double high = measure == Measure::Year ? 9999 : measure == Measure::Month ? 12 : 2;
    // Of the two readings of 1.997, one alone is a year.
    for (const auto& value : {number.withPoint, number.withComma}) {
        if (value && *value == std::floor(*value) && *value >= low && *value <= high &&
            !(number.isAmbiguous() && measure == Measure::Year && *value < 1000))
            return int(*value);
    }
    return {};
}

bool holdsNumbers(const DataTable& table, int column) {
    return mostRows(table, column,
                    [&](int row) { return readNumber(table.cell(row, column)).isNumber(); });
}

bool suitsMeasure(const DataTable& table, int column, Measure measure,
                  const TableOptions& options) {
    if (!isTime(measure))
        return holdsNumbers(table, column);
    const ColumnTimes times = readTimes(table, column, options);
    return mostRows(table, column, [&](int row) {
        return timeOf(table.cell(row, column), times.moments[row], measure).has_value();
    });
}

bool holdsMoments(const DataTable& table, int column, Measure measure,
                  const TableOptions& options) {
    const QString& header = table.headers[column];
    if (measure == Measure::Year && (namesYears(header) || (column == 0 && header.isEmpty())) &&
        holdsCalendarYears(table, column))
        return true;
    const ColumnTimes times = readTimes(table, column, options);
    return mostRows(table, column,
                    [&](int row) { return partOf(times.moments[row], measure).has_value(); });
}

bool holdsCalendarYears(const DataTable& table, int column) {
    const bool readsNumbers = numbersMayBeTimes(table, column, {});
    return mostRows(table, column,
                    [&](int row) { return hasYear(table.cell(row, column), readsNumbers); });
}

} // namespace pesca
