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
    // Beside hours or seconds, m stands for minutes.
    static const QRegularExpression date("[yd]|mmm|^[^hs:0#]*[mq][^hs:0#]*$");
    if (symbols.contains(date))
        return {symbols};
    return {{},
            symbols.contains('%'),
            std::pow(1e3, std::min<int>(4, scaling.match(symbols).capturedLength(1))),
            legend,
            symbols.contains('0') || symbols.contains('#')};
}

} // namespace

CellFormat CellFormat::ofExcel(int id, const QString& code) {
    static const QRegularExpression piece(
        R"re("([^"]*)"|\\(.)|\[\$([^\]]*)\]|(\[[<>=])[^\]]*\]|\[[^\]]*\]|[_*].|(?i:General)|(.))re");
    if ((id >= 14 && id <= 17) || id == 22)
        return {"ymd"};
    if (id == 9 || id == 10)
        return {.isPercent = true};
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

RawCell CellFormat::show(double number, bool from1904) const {
    if (!std::isfinite(100 * number))
        return {"#NUM!"};
    if (isPercent)
        return {QString::number(100 * number, 'g', 15) + '%', number};
    // Excel counts a 29 February 1900, as day 60.
    const QDate dayZero = from1904 ? QDate(1904, 1, 1) : QDate(1899, 12, number < 60 ? 31 : 30);
    if (!dateParts.isEmpty() && number >= 0 && number < 3e6)
        return show(dayZero.addDays(qint64(number)));
    const QString words = QString(legend).remove('%').simplified().left(40);
    const bool says = words == unclear || std::ranges::any_of(words, [](QChar letter) {
                          return letter.isLetter() || letter.category() == QChar::Symbol_Currency;
                      });
    return {QString::number(number / divisor, 'g', 15) + (says ? ' ' + words : ""),
            number / divisor, divisor != 1};
}

RawCell CellFormat::show(QDate date) const {
    const auto shows = [this](char part) { return dateParts.contains(part); };
    const QString year = QString::number(date.year());
    if (dateParts.isEmpty() || shows('d') || shows('w') || (shows('y') && shows('m')))
        return {date.toString(Qt::ISODate)};
    if (shows('m'))
        return {QLocale::c().monthName(date.month(), QLocale::ShortFormat)};
    if (shows('q'))
        return {(shows('y') ? year + "-Q" : "Q") + QString::number((date.month() + 2) / 3)};
    return {year, date.year()};
}

} // namespace pesca
