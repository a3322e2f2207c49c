#include "core/io/tables/column_times.h"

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

bool mostRows(const TableLayout& layout, int column, const std::function<bool(int row)>& test) {
    int balance = 0;
    int seen = 0;
    for (int row = 0; row < layout.table.rowCount() && seen < sampleRows; ++row) {
        if (const RawCell& cell = layout.cell(row, column);
            !isMissing(cell) && !namesTotal(cell.text)) {
            balance += test(row) ? 1 : -1;
            ++seen;
        }
    }
    return seen > 0 && balance >= 0;
}

// Only a header can tell 200010 tonnes from October 2000.
bool numbersMayBeTimes(const TableLayout& layout, int column, const TableOptions& options) {
    const QString& header = layout.table.headers[column];
    const auto isChosen = [&](const char* key) {
        return options.columns.contains(key) &&
               layout.columnNamed(options.columns.at(key)) == column;
    };
    return namesTime(header) || (header.isEmpty() && column == 0) || isChosen("year") ||
           isChosen("month");
}

// IMARPE numbers a cruise by its year and months, as 2302-04, or names it after the southern
// season.
Moment momentOfCruise(const RawRow& row, int column) {
    static const QRegularExpression code(R"(^(?:cr\W*)?((\d\d)(0[1-9]|1[0-2]))(-\d\d(\d\d)?)?$)");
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

// What only its header shows to be a time: a cruise, or the number that Excel keeps for a date.
Moment codedMoment(const RawRow& row, int column, bool ofCruises) {
    if (ofCruises)
        return momentOfCruise(row, column);
    const double days = readNumber(row.at(column)).withPoint.value_or(0);
    if (days < 10'000 || days > 70'000)
        return {};
    const QDate date = QDate(1899, 12, 30).addDays(qint64(days));
    return {.year = date.year(), .month = date.month(), .day = date.day()};
}

// None unless every cell is so coded.
std::vector<Moment> codedMoments(const TableLayout& layout, int column) {
    static const QRegularExpression ofDates(R"(\b(fecha|date|periodo?)\b|^(mes|month|time)$)");
    const QString& header = layout.table.headers[column];
    const bool ofCruises = namesCruise(header);
    if (!ofCruises && !splitHeader(header).words.join(' ').contains(ofDates))
        return {};
    std::vector<Moment> moments;
    for (const RawRow& row : layout.table.rows) {
        if (moments.emplace_back(codedMoment(row, column, ofCruises)).isEmpty() &&
            !isMissing(row.at(column)))
            return {};
    }
    return moments;
}

bool mayHoldMoments(const TableLayout& layout, int column, const TableOptions& options) {
    const bool readsNumbers = numbersMayBeTimes(layout, column, options);
    const int rows = layout.table.rowCount();
    for (int row = 0; row < rows; row += row < sampleRows ? 1 : 1 + rows / sampleRows) {
        if (!TimeText(layout.cell(row, column).text, readsNumbers).read().isEmpty())
            return true;
    }
    return false;
}

struct FormReading {
    DateForm form{};
    std::vector<Moment> moments; ///< of the texts that have this form among theirs
    qsizetype count = 0;

    template <class Part>
    std::size_t distinct(Part part) const {
        std::set<int> values;
        for (const Moment& moment : moments) {
            if (moment.*part)
                values.insert(*(moment.*part));
        }
        return values.size();
    }
};

// Chooses among the forms of one family: the orders of a date, or what may follow a year.
class FormChooser {
public:
    FormChooser(const std::vector<const TimeText*>& texts, const std::vector<DateForm>& family,
                const QString& header)
        : isPadded_(std::ranges::any_of(texts, &TimeText::isPadded)),
          header_(splitHeader(header).words) {
        for (const DateForm form : family) {
            FormReading reading{
                form, transformed(texts, [&](const TimeText* text) { return text->read(form); })};
            reading.count = qsizetype(texts.size()) - std::ranges::count(reading.moments, Moment());
            best_.push_back(std::move(reading));
        }
        const qsizetype most = std::ranges::max(best_, {}, &FormReading::count).count;
        std::erase_if(best_, [&](const FormReading& reading) {
            return reading.count < std::max<qsizetype>(most, 1);
        });
    }

    std::vector<DateForm> forms() const {
        std::vector<DateForm> different;
        for (const FormReading& reading : best_) {
            if (std::ranges::find(best_, reading.moments, &FormReading::moments)->form ==
                reading.form)
                different.push_back(reading.form);
        }
        return different;
    }

    std::optional<DateForm> evidentOrder() const {
        using enum DateForm;
        // In a monthly series the day stays the same while the month changes.
        for (const FormReading& reading : best_) {
            if (reading.distinct(&Moment::day) == 1 && reading.distinct(&Moment::month) > 1)
                return reading.form;
        }
        const FormReading* dayFirst = of(DayFirst);
        const FormReading* monthFirst = of(MonthFirst);
        if (dayFirst != nullptr && monthFirst != nullptr &&
            dayFirst->moments != monthFirst->moments)
            return {};
        return best_.front().form;
    }

    std::optional<DateForm> evidentPart() const {
        using enum DateForm;
        const auto says = [&](const QStringList& words) {
            return std::ranges::any_of(words,
                                       [&](const QString& word) { return header_.contains(word); });
        };
        const std::size_t years = best_.front().distinct(&Moment::year);
        const std::size_t months = has(YearMonth) ? of(YearMonth)->distinct(&Moment::month) : 0;
        const std::pair<DateForm, bool> signs[] = {
            {YearQuarter, says({"trimestre", "trim", "quarter"})},
            {YearMonth, says({"mes", "month"})},
            {SplitYears, years > 2},
            {YearSeason, !isPadded_ || says({"temporada", "semestre", "season"})},
            {DecimalYears, months == 1 && !isPadded_},
            {YearMonth, !has(SplitYears) && (years == 1 || !(has(YearSeason) ||
                                                             (has(YearQuarter) && !isPadded_)))}};
        for (const auto& [form, isEvident] : signs) {
            if (isEvident && has(form))
                return form;
        }
        return {};
    }

private:
    const FormReading* of(DateForm form) const {
        const auto found = std::ranges::find(best_, form, &FormReading::form);
        return found != best_.end() ? &*found : nullptr;
    }
    bool has(DateForm form) const { return of(form) != nullptr; }

    bool isPadded_;
    QStringList header_;
    std::vector<FormReading> best_;
};

// Returns the form to use for the texts of one family, and records any rivals.
DateForm chooseForm(const std::vector<TimeText>& texts, bool ofOrders, const QString& header,
                    const TableOptions& options, ColumnTimes& times) {
    using enum DateForm;
    const std::vector<DateForm> family =
        ofOrders ? std::vector{DayFirst, MonthFirst, YearFirst}
                 : std::vector{YearMonth, YearSeason, SplitYears, YearQuarter, DecimalYears};
    std::vector<const TimeText*> own;
    for (const TimeText& text : texts) {
        if (const std::vector<DateForm> forms = text.forms();
            !forms.empty() && (forms[0] == DayFirst) == ofOrders)
            own.push_back(&text);
    }
    const FormChooser chooser(own, family, header);
    std::vector<DateForm> forms = chooser.forms();
    if (forms.empty())
        return family.front();
    std::optional<DateForm> form = forms.front();
    if (options.dates && std::ranges::count(family, *options.dates) > 0 &&
        std::ranges::any_of(
            own, [&](const TimeText* text) { return !text->read(*options.dates).isEmpty(); }))
        form = options.dates;
    else if (forms.size() > 1)
        form = ofOrders ? chooser.evidentOrder() : chooser.evidentPart();
    if (forms.size() > 1) {
        std::stable_partition(forms.begin(), forms.end(),
                              [&](DateForm each) { return each == form; });
        times.forms = forms;
        times.isInDoubt = times.isInDoubt || !form;
    }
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

ColumnTimes readTimes(const TableLayout& layout, int column, const TableOptions& options) {
    if (std::vector<Moment> coded = codedMoments(layout, column); !coded.empty())
        return {std::move(coded)};
    ColumnTimes times{std::vector<Moment>(layout.table.rows.size())};
    if (!mayHoldMoments(layout, column, options))
        return times;
    const bool readsNumbers = numbersMayBeTimes(layout, column, options);
    QHash<QString, qsizetype> places;
    QStringList written;
    std::vector<TimeText> texts;
    for (const RawRow& row : layout.table.rows) {
        options.job.throwIfCancelled();
        if (const QString& text = row.at(column).text; !places.contains(text)) {
            places[text] = written.size();
            written << text;
            texts.emplace_back(text, readsNumbers);
        }
    }
    if (std::ranges::any_of(texts, &TimeText::isPadded))
        std::ranges::for_each(texts, &TimeText::padDecimals);
    const QString& header = layout.table.headers[column];
    const DateForm order = chooseForm(texts, true, header, options, times);
    const DateForm part = chooseForm(texts, false, header, options, times);
    std::vector<Moment> moments = transformed(texts, [&](const TimeText& text) {
        const std::vector<DateForm> forms = text.forms();
        return text.read(!forms.empty() && forms[0] == DateForm::DayFirst ? order : part);
    });
    if (part == DateForm::DecimalYears)
        coarsenDecimalYears(moments, written);
    for (int row = 0; row < layout.table.rowCount(); ++row)
        times.moments[row] = moments[places[layout.cell(row, column).text]];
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

bool suitsMeasure(const TableLayout& layout, int column, Measure measure,
                  const TableOptions& options) {
    if (!isTime(measure))
        return mostRows(layout, column,
                        [&](int row) { return readNumber(layout.cell(row, column)).isNumber(); });
    const ColumnTimes times = readTimes(layout, column, options);
    return mostRows(layout, column, [&](int row) {
        return timeOf(layout.cell(row, column), times.moments[row], measure).has_value();
    });
}

bool holdsMoments(const TableLayout& layout, int column, Measure measure,
                  const TableOptions& options) {
    if (!mayHoldMoments(layout, column, options) && codedMoments(layout, column).empty())
        return false;
    const ColumnTimes times = readTimes(layout, column, options);
    return mostRows(layout, column,
                    [&](int row) { return partOf(times.moments[row], measure).has_value(); });
}

bool holdsCalendarYears(const TableLayout& layout, int column) {
    const bool readsNumbers = numbersMayBeTimes(layout, column, {});
    return mostRows(layout, column,
                    [&](int row) { return hasYear(layout.cell(row, column), readsNumbers); });
}

} // namespace pesca
