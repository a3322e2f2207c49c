#include "core/io/tables/cell_moments.h"

#include "core/common/spelling.h"
#include "core/io/tables/cell_values.h"

#include <QRegularExpression>

namespace pesca {
namespace {

std::optional<int> monthNamed(const QString& word) {
    static const QStringList names[] = {
        QString("enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre "
                "diciembre")
            .split(' '),
        QString("january february march april may june july august september october november "
                "december")
            .split(' '),
        // A running three-month mean belongs to its middle month.
        QString("djf jfm fma mam amj mjj jja jas aso son ond ndj").split(' '),
        QString("def efm fma mam amj mjj jja jas aso son ond nde").split(' ')};
    if (word.size() < 3)
        return {};
    if (QString("setiembre").startsWith(word))
        return 9;
    for (const QStringList& year : names) {
        for (int month = 0; month < 12; ++month) {
            if (year[month].startsWith(word))
                return month + 1;
        }
    }
    return {};
}

std::optional<int> seasonNamed(const QString& word) {
    static const QRegularExpression first("^(i|[st]?1|1(ra|era|ro|er|a|o|st)|primer[ao]?|first)$");
    static const QRegularExpression second("^(ii|[st]?2|2(da|do|a|o|nd)|segund[ao]|second)$");
    if (first.match(word).hasMatch())
        return 1;
    return second.match(word).hasMatch() ? std::optional(2) : std::nullopt;
}

std::optional<int> numberWithin(const QString& word, int low, int high) {
    const int value = word.toInt();
    return value >= low && value <= high ? std::optional(value) : std::nullopt;
}

std::optional<int> yearNamed(const QString& word) {
    return word.size() == 4 ? numberWithin(word, 1700, 2299) : std::nullopt;
}

std::optional<int> monthOf(const QString& word) {
    const auto number = numberWithin(word, 1, 12);
    return number ? number : monthNamed(word);
}

// Two digits stand for 1940 to 2039.
std::optional<int> shortYear(const QString& word) {
    const bool isTwoDigits = word.size() == 2 && word[0].isDigit() && word[1].isDigit();
    return isTwoDigits ? std::optional(word.toInt() + (word.toInt() < 40 ? 2000 : 1900))
                       : std::nullopt;
}

std::optional<int> quarterNamed(const QString& word) {
    static const QStringList romans{"i", "ii", "iii", "iv"};
    if (romans.contains(word))
        return int(romans.indexOf(word)) + 1;
    return numberWithin(word.startsWith('t') || word.startsWith('q') ? word.mid(1) : word, 1, 4);
}

// Sets 199703, 19970301 and 1997.03 apart as words.
QStringList wordsOfNumber(const QString& text) {
    static const QRegularExpression packed(R"(^(\d{4})(\d\d)(\d\d)?$|^(\d{4})[.,](\d+)$)");
    QStringList words = packed.match(text).capturedTexts().mid(1);
    words.removeAll(QString());
    if (text.size() == 6 && words.size() == 2 && text[4].isDigit())
        words[1].prepend('m');
    return words;
}

QStringList wordsOfTime(const QString& text) {
    static const QRegularExpression timeOfDay(R"([ t]\d\d?:\d\d.*$)");
    static const QRegularExpression gap(
        R"([\s/._–,'-]+|(?<=^\d{4})(?=[a-z])|(?<=[a-z]{3})(?=\d\d(\d\d)?$)|)"
        R"((?<=\d)(?=[a-z]{3,}\d\d))");
    static const QStringList fillers{"de", "del", "temporada", "temp", "semestre", "season"};
    QStringList words = folded(text).remove(timeOfDay).split(gap, Qt::SkipEmptyParts);
    words.removeIf([](const QString& word) { return fillers.contains(word); });
    return words;
}

} // namespace

TimeText::TimeText(const QString& text, bool readsNumbers) {
    static const QRegularExpression onlyNumbers(R"(^[\d\s]*$|^\d+\s+[-\d])");
    if (text.size() > 32)
        return;
    if (readsNumbers)
        words_ = wordsOfNumber(text);
    isDecimal_ = !words_.isEmpty() && !text[4].isDigit();
    if (words_.isEmpty() && !onlyNumbers.match(text).hasMatch() && !readNumber({text}).isNumber())
        words_ = wordsOfTime(text);
    isYearLast_ = words_.size() == 2 && !yearNamed(words_[0]) &&
                  (yearNamed(words_[1]) || monthNamed(words_[0]));
    if (isYearLast_)
        words_.swapItemsAt(0, 1);
    if (words_.size() == 3 && yearNamed(words_[0]) && seasonNamed(words_[1]) && !monthOf(words_[1]))
        words_.removeLast(); // 1999-I-a
}

bool TimeText::hasForms() const {
    return isDate() ? !yearNamed(words_[0])
                    : (words_.size() == 2 && !monthNamed(words_[1])) ||
                          (words_.size() == 1 && quarterNamed(words_[0]));
}

Moment TimeText::read(DateForm form) const {
    if (words_.size() == 3)
        return readDate(yearNamed(words_[0]) ? DateForm::YearFirst : form);
    if (words_.size() == 2)
        return readPair(form);
    if (words_.size() != 1)
        return {};
    if (const auto quarter = quarterNamed(words_[0]); quarter && form == DateForm::YearQuarter)
        return {.season = (*quarter + 1) / 2};
    return {.month = monthNamed(words_[0]), .season = seasonNamed(words_[0])};
}

Moment TimeText::read() const {
    using enum DateForm;
    for (const DateForm form :
         isDate() ? std::vector{DayFirst, MonthFirst, YearFirst}
                  : std::vector{YearSeason, YearMonth, SplitYears, YearQuarter, DecimalYears}) {
        if (const Moment moment = read(form); !moment.isEmpty())
            return moment;
    }
    return {};
}

bool TimeText::isPadded() const {
    return words_.size() == 2 && words_[1].size() == 2 && words_[1].startsWith('0');
}

void TimeText::padDecimals() {
    if (isDecimal_)
        words_[1] = words_[1].leftJustified(2, '0');
}

Moment TimeText::readPair(DateForm form) const {
    const QString& part = words_[1];
    const auto fullYear = yearNamed(words_[0]);
    Moment moment{.year = fullYear ? fullYear : shortYear(words_[0])};
    if (!moment.year)
        return {};
    const int next = *moment.year + 1;
    if (const auto month = monthNamed(part))
        moment.month = month;
    else if (form == DateForm::SplitYears)
        moment.isSplitYear =
            !isDecimal_ && !isYearLast_ &&
            (yearNamed(part) == next || (shortYear(part) && part.toInt() == next % 100));
    else if (!fullYear)
        return {};
    else if (form == DateForm::YearMonth)
        moment.month = numberWithin(part.startsWith('m') ? part.mid(1) : part, 1, 12);
    else if (form == DateForm::YearSeason)
        moment.season = isPadded() ? numberWithin(part, 1, 2) : seasonNamed(part);
    else if (const auto quarter = quarterNamed(part); quarter && form == DateForm::YearQuarter)
        moment.season = (*quarter + 1) / 2;
    else if (form == DateForm::DecimalYears && isDecimal_) // 1997.08 is a rounded 1997 + 1/12
        moment.month = std::min(12, int(12 * ("0." + part).toDouble() + 1.1));
    return moment.month || moment.season || moment.isSplitYear ? moment : Moment();
}

Moment TimeText::readDate(DateForm form) const {
    const bool yearLeads = form == DateForm::YearFirst;
    const QString& year = words_[yearLeads ? 0 : 2];
    const QString& month = words_[form == DateForm::MonthFirst ? 0 : 1];
    const QString& day = words_[yearLeads ? 2 : form == DateForm::MonthFirst ? 1 : 0];
    const auto fullYear = yearNamed(year);
    const Moment moment{.year = fullYear ? fullYear : shortYear(year),
                        .month = monthOf(month),
                        .day = numberWithin(day, 1, 31)};
    return moment.year && moment.month && moment.day ? moment : Moment();
}

Moment readMoment(const QString& text) {
    return TimeText(text).read();
}

} // namespace pesca
