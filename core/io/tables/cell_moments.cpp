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

Moment momentAfterYear(int year, const QStringList& rest) {
    Moment moment{year, monthOf(rest[0]), seasonNamed(rest[0])};
    const bool dayFollows = rest.size() == 2 && numberWithin(rest[1], 1, 31);
    if (dayFollows && moment.month)
        return {year, moment.month};
    if (rest.size() > 1) // 1999-I-a
        return moment.season && !moment.month ? moment : Moment();
    const int next = rest[0].toInt();
    const bool splitYear = next == year + 1 || (rest[0].size() == 2 && next == (year + 1) % 100);
    return moment.month || moment.season || splitYear ? moment : Moment();
}

Moment momentBeforeYear(int year, const QStringList& rest) {
    Moment moment{year, monthOf(rest.back())};
    if (rest.size() == 1) {
        moment.season = seasonNamed(rest[0]);
    } else if (numberWithin(rest[0], 1, 31) && moment.month) {
        moment.monthIfFirst = monthNamed(rest[1]) ? std::nullopt : monthOf(rest[0]);
    } else {
        moment.month = numberWithin(rest[1], 1, 31) ? monthOf(rest[0]) : std::nullopt;
    }
    return moment.month || moment.season ? moment : Moment();
}

} // namespace

Moment readMoment(const QString& text) {
    static const QRegularExpression timeOfDay(R"([ t]\d\d?:\d\d.*$)");
    static const QRegularExpression gap(R"([\s/._–,-]+)");
    static const QStringList fillers{"de", "del", "temporada", "temp", "semestre", "season"};
    static const QRegularExpression onlyNumbers(R"(^[\d\s]*$|^\d+\s+[-\d])");
    if (text.size() > 32 || onlyNumbers.match(text).hasMatch() || readNumber({text}).isNumber())
        return {};
    QStringList words = folded(text).remove(timeOfDay).split(gap, Qt::SkipEmptyParts);
    words.removeIf([](const QString& word) { return fillers.contains(word); });
    if (words.isEmpty() || words.size() > 3)
        return {};
    if (words.size() == 1)
        return {.month = monthNamed(words[0]), .season = seasonNamed(words[0])};
    if (const auto year = yearNamed(words.front()))
        return momentAfterYear(*year, words.mid(1));
    if (const auto year = yearNamed(words.takeLast()))
        return momentBeforeYear(*year, words);
    return {};
}

} // namespace pesca
