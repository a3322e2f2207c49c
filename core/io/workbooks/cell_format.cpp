#include "core/io/workbooks/cell_format.h"

#include <QLocale>
#include <QRegularExpression>

#include <cmath>
#include <utility>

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

CellFormat sectionOf(const QString& symbols, const QString& legend) {
    static const QRegularExpression scaling(R"([0#?](,++)(?![0#?]))");
    if (symbols.contains('y') || symbols.contains('d') || symbols.contains("mmm"))
        return {CellFormat::ofDateParts(symbols.contains('y'), symbols.contains('m'),
                                        symbols.contains('d'))};
    return {symbols.contains('%') ? CellFormat::Kind::Percent : CellFormat::Kind::Number,
            std::pow(1e3, std::min<int>(4, scaling.match(symbols).capturedLength(1))), legend,
            symbols.contains('0') || symbols.contains('#')};
}

} // namespace

CellFormat CellFormat::ofExcel(int id, const QString& code) {
    static const QRegularExpression piece(
        R"re("([^"]*)"|\\(.)|\[\$([^\]]*)\]|(\[[<>=])[^\]]*\]|\[[^\]]*\]|[_*].|(?i:General)|(.))re");
    if ((id >= 14 && id <= 17) || id == 22)
        return {Kind::Date};
    if (id == 9 || id == 10)
        return {Kind::Percent};
    std::vector<CellFormat> sections;
    bool isConditional = false;
    QString symbols;
    QString legend;
    for (const auto& match : piece.globalMatch(code.left(256) + ';')) {
        const QString symbol = match.captured(5);
        isConditional = isConditional || match.capturedLength(4) > 0;
        symbols +=
            match.captured().compare("General", Qt::CaseInsensitive) == 0 ? "0" : symbol.toLower();
        legend +=
            match.captured(1) + match.captured(2) + currencyIn(match.captured(3)) +
            (symbol == " " || (!symbol.isEmpty() && symbol[0].category() == QChar::Symbol_Currency)
                 ? symbol
                 : "");
        if (symbol == ";")
            sections.push_back(sectionOf(std::exchange(symbols, {}), std::exchange(legend, {})));
    }
    return isConditional || sections.empty() ? ofConditional(sections) : sections.front();
}

CellFormat CellFormat::ofConditional(const std::vector<CellFormat>& sections) {
    const auto first = std::ranges::find(sections, true, &CellFormat::showsDigits);
    if (first == sections.end())
        return {};
    const bool agree = std::ranges::all_of(sections, [&](const CellFormat& each) {
        return !each.showsDigits || each.divisor == first->divisor;
    });
    return agree ? *first : CellFormat{.legend = unclear};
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
    const bool says = words == unclear || std::ranges::any_of(words, [](QChar letter) {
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
