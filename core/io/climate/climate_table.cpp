#include "core/common/tr.h"
#include "core/io/climate/climate_index.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/column_times.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/reshaping.h"
#include "core/io/tables/sheet_choice.h"

#include <QRegularExpression>

namespace pesca {
namespace {

constexpr int monthsInYear = 12;

// NOAA's tables of years by months have no header.
void headMonths(TableLayout& layout) {
    QStringList& headers = layout.table.headers;
    if (!headers.join("").isEmpty() || layout.width() != 1 + monthsInYear)
        return;
    headers[0] = Tr::tr("Year");
    for (int month = 1; month <= monthsInYear; ++month)
        headers[month] = QString::number(month);
}

// NOAA states its code for a missing value on a line by itself under the table.
std::optional<double> takeMissingCode(TableLayout& layout) {
    DataTable& table = layout.table;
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
            return code;
        }
    }
    return {};
}

// sstoi.indices heads each of its four anomalies ANOM, after the region's temperature.
void nameAnomalies(QStringList& headers) {
    const auto isAnomaly = [](const QString& header) { return header.toUpper() == "ANOM"; };
    if (std::ranges::count_if(headers, isAnomaly) < 2)
        return;
    for (qsizetype column = headers.size() - 1; column > 0; --column) {
        if (isAnomaly(headers[column]))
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

class ClimateColumns {
public:
    ClimateColumns(TableLayout layout, TableOptions options)
        : layout_(std::move(layout)), options_(std::move(options)) {}

    DataTable examine() {
        if (layout_.table.rows.empty())
            return examineLayout(layout_, wanted_, options_);
        layout_.feedsAnalysis = true;
        headMonths(layout_);
        if (layout_.width() > monthsInYear)
            layout_.missingCode = takeMissingCode(layout_);
        // A choice by number counts the columns of the unfolded table.
        if (std::ranges::all_of(options_.columns, [](const auto& choice) {
                return choice.second.startsWith('#') || choice.second.toInt() > 0;
            }))
            options_.unfolds = options_.unfolds.value_or(true);
        reshape(layout_, wanted_, options_);
        nameAnomalies(layout_.table.headers);
        if (layout_.table.headers.join("").isEmpty())
            placeTimes();
        const DataTable first = examineLayout(layout_, wanted_, options_);
        if (!first.has("index"))
            placeIndex(first);
        for (WantedColumn& column : wanted_) {
            if (first.has(column.key) && column.key == (first.has("month") ? "month" : "season"))
                column.need = Need::EveryRow;
        }
        return examineLayout(layout_, wanted_, options_);
    }

private:
    void suggest(const WantedColumn& wanted, int column) {
        if (options_.columns.emplace(wanted.key, '#' + QString::number(column + 1)).second)
            layout_.table.notes << Tr::tr("Column %1 is read as “%2”.")
                                       .arg(layout_.columnName(column), wanted.label);
    }

    // Without headers the year comes first, and then the month or the season.
    void placeTimes() {
        if (holdsCalendarYears(layout_, 0))
            suggest(wanted_[0], 0);
        if (layout_.width() < 3)
            return;
        if (suitsMeasure(layout_, 1, Measure::Season))
            suggest(wanted_[2], 1);
        else if (suitsMeasure(layout_, 1, Measure::Month))
            suggest(wanted_[1], 1);
    }

    void placeIndex(const DataTable& first) {
        std::vector<int> others;
        for (int column = 0; column < std::min(layout_.width(), 100); ++column) {
            if (std::ranges::count(first.columns, column, &DataColumn::source) == 0 &&
                suitsMeasure(layout_, column, Measure::AsWritten))
                others.push_back(column);
        }
        if (const auto coastal = coastalColumn(layout_.table.headers))
            suggest(wanted_.back(), *coastal);
        else if (others.size() == 1 &&
                 bestKnownMatch(splitHeader(layout_.table.headers[others[0]])) == 0)
            suggest(wanted_.back(), others[0]);
    }

    TableLayout layout_;
    TableOptions options_;
    std::vector<WantedColumn> wanted_ = climateColumns();
};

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
    QStringList clues{table.headers[table.column("index").source.value_or(0)], table.shortName()};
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
    return examineSheets(source, options, [&](TableLayout layout) {
        return ClimateColumns(std::move(layout), options).examine();
    });
}

} // namespace pesca
