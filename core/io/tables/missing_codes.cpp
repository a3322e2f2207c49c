#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/table_layout.h"

#include <QRegularExpression>

#include <set>

namespace pesca {
namespace {

std::set<double> statedCodes(const TableLayout& table) {
    static const QString words =
        "(?:missing|faltantes?|ausentes?|perdidos?|sin datos?|no ?data|fill ?value)";
    static const QString number = R"((?<![\w.,])(-?\d+(?:[.,]\d+)?(?:e\+?\d+)?)(?![\w%]))";
    static const QRegularExpression statement(
        words +
        R"((?:[ _](?:values?|data|code|flag|is|are|as|es|son|como|con|coded|indicated|denoted|by))*[\s:=(]+)" +
        number + '|' + number +
        R"(\s*(?:=|:|is|es|means|indica|indicates|denotes|significa)\s*(?:a |un )?(?:datos? |valor(?:es)? )?)" +
        words);
    std::set<double> codes;
    for (const QString& line : table.prose) {
        const auto match = statement.match(folded(line));
        const std::optional<double> code =
            readNumber({match.captured(1) + match.captured(2)}).value(DecimalMark::Point);
        // "Missing: 1998" is about a year, and "missing: 3" a count.
        if (code && (*code <= 0 || QString::number(*code).startsWith('9') || *code >= 1e9))
            codes.insert(*code);
    }
    return codes;
}

bool looksLikeCode(double value) {
    static const QRegularExpression nines(R"(^9+(0|\.9+)?$)");
    return std::abs(value) >= 1e19 || value == -32768 || value == 32767 ||
           ((value > 9 || value <= -9) &&
            QString::number(std::abs(value), 'g', 10).contains(nines));
}

} // namespace

std::vector<double> missingCodesOf(TableLayout& table, const DataColumn& column) {
    std::set<double> codes = statedCodes(table);
    const bool isIndex = column.wanted.key == "index";
    if (codes.empty() && !isIndex)
        return {};
    const int source = column.source.value_or(0);
    std::set<double> values;
    for (const RawRow& row : table.rows) {
        if (const auto value = readNumber(row.at(source)).value(DecimalMark::Point);
            value && !isMissing(row.at(source)))
            values.insert(*value);
    }
    double largest = 0;
    for (const double value : values)
        largest = looksLikeCode(value) ? largest : std::max(largest, std::abs(value));
    std::vector<double> used;
    for (const double value : values) {
        if (!codes.contains(value) &&
            !(isIndex && std::abs(value) > 1.5 * largest && looksLikeCode(value)))
            continue;
        used.push_back(value);
        table.notes << Tr::tr("In column %1, %2 is read as a missing value.")
                           .arg(table.columnName(source), formatEditable(value));
    }
    return used;
}

} // namespace pesca
