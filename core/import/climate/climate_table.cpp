#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/import/climate/index_reader.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/column_times.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/table_layout.h"

#include <QRegularExpression>

namespace pesca {
namespace {

constexpr int monthsInYear = 12;

// NOAA's tables of years by months have no header.
void headMonths(TableLayout& table) {
    QStringList& headers = table.headers;
    if (!headers.join("").isEmpty() || table.width() != 1 + monthsInYear)
        return;
    headers[0] = Tr::tr("Year");
    for (int month = 1; month <= monthsInYear; ++month)
        headers[month] = QString::number(month);
}

// NOAA states its code for a missing value on a line by itself under the table.
void takeMissingCode(TableLayout& table) {
    if (table.rows.size() > 1 &&
        readNumber({rowText(table.rows.back())}).withPoint.value_or(0) < 0) {
        table.leftOut.push_back({table.rows.back().line, rowText(table.rows.back())});
        table.rows.pop_back();
    }
    for (LeftOutRow& row : table.leftOut) {
        const auto code = readNumber({row.text}).withPoint;
        if (code && row.line == table.rows.back().line + 1 && std::abs(*code) > 9 &&
            std::abs(*code - 2000) > 300) {
            row = {row.line, row.text, Tr::tr("it is a title or a note"), false, false, true};
            table.prose << "missing = " + row.text;
        }
    }
}

// sstoi.indices heads each of its four anomalies ANOM, after the region's temperature.
void nameAnomalies(QStringList& headers) {
    const bool areSeveral = headers.filter("ANOM", Qt::CaseInsensitive).size() > 1;
    for (qsizetype column = headers.size() - 1; areSeveral && column > 0; --column) {
        if (headers[column].toUpper() == "ANOM")
            headers[column].prepend(headers[column - 1] + ' ');
    }
}

// The anomaly of Niño 1+2, or else its temperature.
std::optional<int> coastalColumn(const QStringList& headers) {
    std::optional<int> found;
    for (int column = 0; column < headers.size(); ++column) {
        const QString header = folded(headers[column].left(80)).remove(' ');
        if ((header.contains("1+2") || header.contains("nino12")) &&
            (!found || header.contains("anom")))
            found = column;
    }
    return found;
}

// The coast's column, or the only one of numbers that names no other quantity.
std::optional<int> likelyIndex(const TableLayout& table, const DataTable& read) {
    const std::vector<int> others = table.columnsWhere(
        100, [&](int column) { return !read.reads(column) && holdsNumbers(table, column); });
    const bool isAlone =
        others.size() == 1 && bestKnownMatch(splitHeader(read.headers[others[0]])) == 0;
    return isAlone ? others[0] : coastalColumn(read.headers);
}

DataTable examineIndex(TableLayout table) {
    if (table.rows.empty())
        return examineLayout(table);
    std::vector<WantedColumn>& wanted = table.wanted;
    TableOptions& options = table.options;
    const auto suggest = [&](const WantedColumn& each, int column) {
        if (options.columns.emplace(each.key, columnNumber(column)).second)
            table.notes
                << Tr::tr("Column %1 is read as “%2”.").arg(table.columnName(column), each.label);
    };
    table.feedsAnalysis = true;
    headMonths(table);
    if (table.width() > monthsInYear)
        takeMissingCode(table);
    // A choice by number counts the columns of the unfolded table.
    if (std::ranges::all_of(options.columns, [](const auto& choice) {
            return choice.second.startsWith('#') || choice.second.toInt() > 0;
        }))
        options.unfolds = options.unfolds.value_or(true);
    reshape(table);
    nameAnomalies(table.headers);
    // Without headers the year comes first, and then the month or the season.
    const bool isBare = table.headers.join("").isEmpty();
    if (isBare && table.width() > 2 && suitsMeasure(table, 1, Measure::Season))
        suggest(wanted[2], 1);
    else if (isBare && table.width() > 2 && suitsMeasure(table, 1, Measure::Month))
        suggest(wanted[1], 1);
    const DataTable first = examineLayout(table);
    if (const auto index = first.has("index") ? std::nullopt : likelyIndex(table, first))
        suggest(wanted.back(), *index);
    if (first.has("month") || first.has("season"))
        wanted[first.has("month") ? 1 : 2].need = Need::EveryRow;
    return examineLayout(table);
}

} // namespace

std::vector<WantedColumn> climateColumns() {
    std::vector<WantedColumn> columns{wantedColumn(Quantity::Year),
                                      wantedColumn(Quantity::Month, Need::Optional),
                                      wantedColumn(Quantity::Season, Need::Optional),
                                      wantedColumn(Quantity::Index, Need::WithGaps)};
    columns.back().range = {-1e6, 1e6};
    return columns;
}

bool warmIsLow(const DataTable& table) {
    static const QString name = R"(\b((eq)?soi|ios)\b|southern oscillation|oscilacion (del )?sur)";
    static const QRegularExpression oscillation(name);
    // A note may also speak of it in passing.
    static const QRegularExpression title(R"(^\W*(\w+\W+){0,3}()" + name + ")|tahiti.*darwin");
    static const QRegularExpression reversed(R"(^-soi|\b(inver|revers))");
    static const QRegularExpression warmIsHigh(R"(\b(icen|oni|mei|a?tsm|ssta?|nino ?\d|pdo))");
    if (!table.has("index"))
        return false;
    QStringList clues{table.headerOf("index"), table.shortName()};
    for (const LeftOutRow& row : table.leftOut) {
        if (!row.heldData && !row.isOfOtherBlock)
            clues << row.text;
    }
    for (qsizetype index = 0; index < clues.size(); ++index) {
        const QString text = folded(clues[index]).replace('_', ' ');
        if (text.contains(index < 2 ? oscillation : title) || text.contains(warmIsHigh))
            return !text.contains(reversed) && !text.contains(warmIsHigh);
    }
    return false;
}

DataTable examineClimateTable(const TableSource& source, const TableOptions& options) {
    return examineSheets(source, climateColumns(), options, examineIndex);
}

} // namespace pesca
