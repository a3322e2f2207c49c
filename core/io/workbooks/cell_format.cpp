#include "core/io/workbooks/cell_format.h"

#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace pesca {
namespace {

// [$S/-280A] is a symbol and a locale. In Chile, Mexico, Argentina and Colombia, $ is the peso.
QString currencyIn(const QString& brackets) {
    static const QStringList pesoLocales{"340A",  "80A",   "080A",  "2C0A", "240A",
                                         "ES-CL", "ES-MX", "ES-AR", "ES-CO"};
    const QString symbol = brackets.section('-', 0, 0);
    return symbol == "$" && pesoLocales.contains(brackets.section('-', 1).toUpper()) ? "pesos"
                                                                                     : symbol;
}

} // namespace

CellFormat CellFormat::ofExcel(int id, const QString& code) {
    static const QRegularExpression piece(
        R"re("([^"]*)"|\\(.)|\[\$([^\]]*)\]|(\[[<>=])[^\]]*\]|\[[^\]]*\]|[_*].|(?i:General)|(.))re");
    static const QRegularExpression scaling(R"([0#?](,++)(?![0#?]))");
    CellFormat format;
    QString symbols;
    for (const auto& match : piece.globalMatch(code.left(256))) {
        const QString symbol = match.captured(5);
        // Under a condition each cell has its own scale, so only the stored number means one thing.
        if (match.capturedLength(4) > 0 && !code.contains('%'))
            return {};
        if (symbol == ";")
            break;
        symbols += symbol;
        format.legend += match.captured(1) + match.captured(2) + currencyIn(match.captured(3)) +
                         (symbol == " " || symbol == "€" || symbol == "£" ? symbol : "");
    }
    symbols = symbols.toLower();
    if ((id >= 14 && id <= 17) || id == 22)
        return {Kind::Date};
    if (symbols.contains('y') || symbols.contains('d') || symbols.contains("mmm"))
        return {ofDateParts(symbols.contains('y'), symbols.contains('m'), symbols.contains('d'))};
    if (id == 9 || id == 10 || symbols.contains('%'))
        return {Kind::Percent};
    format.divisor = std::pow(1e3, std::min<int>(4, scaling.match(symbols).capturedLength(1)));
    return format;
}

CellFormat::Kind CellFormat::ofDateParts(bool hasYear, bool hasMonth, bool hasDay) {
    if (hasDay || hasYear == hasMonth)
        return Kind::Date;
    return hasYear ? Kind::YearAlone : Kind::MonthAlone;
}

RawCell CellFormat::show(double number, QDate dayZero) const {
    if (!std::isfinite(100 * number))
        return {"#NUM!"};
    if (kind == Kind::Percent)
        return {QString::number(100 * number, 'g', 15) + '%', number};
    if (kind != Kind::Number && number >= 0 && number < 3e6)
        return show(dayZero.addDays(qint64(number)));
    const QString words = QString(legend).remove('%').simplified().left(40);
    const bool says = std::ranges::any_of(words, [](QChar letter) {
        return letter.isLetter() || letter.category() == QChar::Symbol_Currency;
    });
    return {QString::number(number / divisor, 'g', 15) + (says ? ' ' + words : ""),
            number / divisor, divisor != 1};
}

RawCell CellFormat::show(QDate date) const {
    if (kind == Kind::YearAlone)
        return {QString::number(date.year()), date.year()};
    return {kind == Kind::MonthAlone ? QLocale::c().monthName(date.month(), QLocale::ShortFormat)
                                     : date.toString(Qt::ISODate)};
}

} // namespace pesca
