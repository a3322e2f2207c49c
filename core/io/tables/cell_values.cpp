#include "core/io/tables/cell_values.h"

#include "core/common/spelling.h"
#include "core/expressions/tokens.h"
#include "core/io/tables/cell_moments.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace pesca {
namespace {

constexpr int longestValue = 60;

bool isApostrophe(QChar letter) {
    return letter == u'\'' || letter == u'’' || letter == u'´';
}

bool isMinus(QChar letter) {
    return letter == u'-' || letter == u'−' || letter == u'–';
}

// Groups have three digits. In Peru an apostrophe may set the millions apart: 1'234,567.
std::optional<double> readUnsigned(QStringView text, QChar mark) {
    std::array<char, longestValue> plain{};
    char* end = plain.data();
    qsizetype at = 0;
    int run = 0;
    QChar grouping;
    for (; at < text.size() && text[at] != mark; ++at) {
        const QChar letter = text[at].isSpace() ? QChar(u' ') : text[at];
        if (isDigit(letter)) {
            *end++ = letter.toLatin1();
            ++run;
            continue;
        }
        if (letter != u'.' && letter != u',' && letter != u' ' && !isApostrophe(letter))
            break;
        const bool fits = grouping.isNull()
                              ? run >= 1 && run <= 3 && plain[0] != '0'
                              : run == 3 && (letter == grouping || isApostrophe(grouping));
        if (!fits)
            return {};
        grouping = letter;
        run = 0;
    }
    if (!grouping.isNull() && run != 3)
        return {};
    for (; at < text.size(); ++at) {
        const QChar letter = text[at];
        if (letter != mark && !isDigit(letter) && !QStringView(u"eE+-").contains(letter))
            return {};
        *end++ = letter == mark ? '.' : letter.toLatin1();
    }
    double value = 0;
    const auto [stop, error] = std::from_chars(plain.data(), end, value);
    const bool whole = error == std::errc() && stop == end && plain[0] != '-';
    return whole ? std::optional(value) : std::nullopt;
}

bool dropPrefix(QStringView& text, QStringView prefix) {
    if (!text.startsWith(prefix))
        return false;
    text = text.mid(prefix.size()).trimmed();
    return true;
}

bool dropSuffix(QStringView& text, QStringView suffix) {
    if (!text.endsWith(suffix))
        return false;
    text = text.chopped(suffix.size()).trimmed();
    return true;
}

// As in "12.5*" or "2019 P/".
void dropFootnoteMark(QStringView& text) {
    static const QRegularExpression mark(
        R"((?<=\d)\s*(\*+|\(\*+\)|[†¹²³]|\s\d/|\s[EF]|[a-zA-Z]/|\([a-z]\))$)");
    if (text.isEmpty() || isDigit(text.back()))
        return;
    if (const qsizetype start = mark.match(text.toString()).capturedStart(); start > 0)
        text = text.left(start);
}

} // namespace

std::optional<double> CellNumber::value(std::optional<DecimalMark> mark) const {
    if (!isAmbiguous())
        return withPoint ? withPoint : withComma;
    if (!mark)
        return {};
    return *mark == DecimalMark::Point ? withPoint : withComma;
}

CellNumber readNumber(const RawCell& cell) {
    CellNumber number;
    if (cell.number)
        return {cell.number, cell.number, cell.text.endsWith('%')};
    QStringView text = QStringView(cell.text).trimmed();
    if (text.size() > longestValue || std::ranges::none_of(text, isDigit))
        return number;
    dropPrefix(text, u"'"); // as a spreadsheet marks a number kept as text
    if (dropPrefix(text, u"=\""))
        dropSuffix(text, u"\"");
    dropFootnoteMark(text);
    number.isPercent = dropSuffix(text, u"%");
    double factor = 1;
    if (!text.isEmpty() && (isMinus(text.front()) || text.front() == u'+')) {
        factor = isMinus(text.front()) ? -1 : 1;
        text = text.mid(1);
    }
    const auto dropsAny = [&](std::initializer_list<QStringView> signs) {
        return std::ranges::any_of(
            signs, [&](auto sign) { return dropPrefix(text, sign) || dropSuffix(text, sign); });
    };
    dropsAny({u"US$", u"USD", u"$"});
    number.isForeign = dropsAny({u"S/.", u"S/", u"€"});
    const auto read = [&](QChar mark) {
        const auto value = readUnsigned(text, mark);
        return value ? std::optional(factor * *value / (number.isPercent ? 100 : 1)) : value;
    };
    number.withPoint = read(u'.');
    number.withComma = read(u',');
    return number;
}

bool isMissing(const RawCell& cell) {
    static const QSet<QString> words{"",    "na",       "n/a",       "n.a.",   "#n/a", "#n/d",
                                     "nan", "null",     "none",      "nd",     "n/d",  "n.d.",
                                     "n.d", "s/d",      "s.d.",      "s/i",    "s.i.", "s/c",
                                     "?",   "sin dato", "sin datos", "no data"};
    static constexpr std::array codes{-99.0, -99.9, -99.99, -999.0, -999.9, -999.99, -9999.0};
    if (cell.number)
        return std::ranges::count(codes, *cell.number) > 0 && !cell.text.endsWith('%');
    const QStringView text = QStringView(cell.text).trimmed();
    if (text.size() > 12)
        return false;
    if (!text.isEmpty() && isDigit(text.back())) {
        const auto value = isMinus(text.front()) ? readNumber(cell).value({}) : std::nullopt;
        return value && std::ranges::find(codes, *value) != codes.end();
    }
    const auto isFiller = [](QChar letter) {
        return isMinus(letter) || letter == u'—' || letter == u'.' || letter == u'…';
    };
    return std::ranges::all_of(text, isFiller) || words.contains(text.toString().toLower());
}

bool isValue(const RawCell& cell) {
    return readNumber(cell).isNumber() ||
           (cell.text.size() <= longestValue && std::ranges::any_of(cell.text, isDigit) &&
            readMoment(cell.text).year);
}

bool holdsValue(const RawRow& row) {
    return std::ranges::any_of(row.cells, isValue);
}

bool hasDigit(const QString& text) {
    return std::ranges::any_of(text, [](QChar letter) { return letter.isDigit(); });
}

bool hasYear(const RawCell& cell, bool readsNumbers) {
    const CellNumber number = readNumber(cell);
    const double year = std::max(number.withPoint, number.withComma).value_or(0);
    return (year >= 1700 && year < 2300 && year == std::floor(year)) ||
           TimeText(cell.text, readsNumbers).read().year;
}

bool namesTotal(const QString& text) {
    static const QRegularExpression total(
        R"(\b(sub)?total(es|s)?\b|^(suma?|tod[oa]s|amb[oa]s|all)\b(?!.*(demas|otr|other|rest)))");
    return text.size() <= longestValue && folded(text).contains(total);
}

} // namespace pesca
