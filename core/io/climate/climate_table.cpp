#include "core/common/tr.h"
#include "core/io/climate/climate_index.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/column_values.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/sheet_choice.h"
#include "core/io/tables/table_limits.h"

namespace pesca {
namespace {

constexpr int monthsInYear = 12;

// Where twelve columns in a row hold January to December.
std::optional<int> januaryColumn(const TableLayout& layout) {
    const QStringList& headers = layout.table.headers;
    if (headers.join("").isEmpty())
        return layout.width() == 1 + monthsInYear ? std::optional(1) : std::nullopt;
    int run = 0;
    for (int column = 1; column < layout.width(); ++column) {
        const int month = readMoment(headers[column]).month.value_or(headers[column].toInt());
        run = month == run + 1 ? month : int(month == 1);
        if (run == monthsInYear)
            return column + 1 - monthsInYear;
    }
    return {};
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
            row = {row.line, row.text, Tr::tr("it is a title or a note")};
            return code;
        }
    }
    return {};
}

void turnMonthsIntoRows(TableLayout& layout, int january) {
    const auto missingCode = takeMissingCode(layout);
    DataTable& table = layout.table;
    TableBudget budget(table.name);
    std::vector<RawRow> rows;
    for (int row = 0; row < table.rowCount(); ++row) {
        for (int month = 1; month <= monthsInYear; ++month) {
            RawCell value = layout.cell(row, january + month - 1);
            if (missingCode && readNumber(value).withPoint == missingCode)
                value = {};
            budget.addRow();
            rows.push_back({table.line(row),
                            {layout.cell(row, january - 1), {QString::number(month)}, value}});
        }
    }
    table.rows = std::move(rows);
    table.headers = QStringList{Tr::tr("Year"), Tr::tr("Month"), Tr::tr("Index")};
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
        : layout_(std::move(layout)), options_(std::move(options)) {
        wanted_.back().range = {-1e6, 1e6};
    }

    DataTable examine() {
        if (layout_.table.rows.empty())
            return examineLayout(layout_, wanted_, options_);
        if (const auto january = januaryColumn(layout_))
            turnMonthsIntoRows(layout_, *january);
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
    std::vector<WantedColumn> wanted_{wantedColumn(Quantity::Year),
                                      wantedColumn(Quantity::Month, Need::Optional),
                                      wantedColumn(Quantity::Season, Need::Optional),
                                      wantedColumn(Quantity::Index, Need::WithGaps)};
};

} // namespace

DataTable examineClimateTable(const TableSource& source, const TableOptions& options) {
    return examineSheets(source, options, [&](TableLayout layout) {
        return ClimateColumns(std::move(layout), options).examine();
    });
}

} // namespace pesca
