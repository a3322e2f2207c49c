#include "core/io/tables/unfolding.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/column_times.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/row_labels.h"

#include <QHash>
#include <QRegularExpression>

#include <set>

namespace pesca {
namespace {

bool holdsYears(const TableLayout& table, int column) {
    return holdsMoments(table, column, Measure::Year, table.options) ||
           (namesTime(table.headers[column]) && holdsCalendarYears(table, column));
}

// FAO puts a column of flags after each year: S_1950.
void dropFlags(const TableLayout& table, WideColumns& wide) {
    for (const PeriodHeader& header : wide.periods) {
        if (!wide.quantities.contains(header.rest) && wide.quantities.size() < 100 &&
            holdsNumbers(table, header.column))
            wide.quantities << header.rest;
    }
    std::erase_if(wide.periods, [&](const PeriodHeader& header) {
        return !wide.quantities.contains(header.rest);
    });
}

// Whether the user, or a header, takes a quantity from a column as the file has it.
bool isReadAsItStands(const TableLayout& table, const WideColumns& wide) {
    for (const WantedColumn& each : table.wanted) {
        const ColumnNames names(each);
        const auto choice = table.options.columns.find(each.key);
        const bool isChosen = choice != table.options.columns.end();
        const auto chosen =
            isChosen ? table.columnNamed(choice->second.section('\t', 0, 0)) : std::nullopt;
        for (int column = 0; column < table.width() && !isTime(each.measure); ++column) {
            const QString& header = table.headers[column];
            const bool isNamed =
                !isChosen && column < 100 && !namesTotal(header) && header.size() > 1 &&
                names.match(splitHeader(header)) == ColumnNames::exact &&
                std::ranges::count(wide.periods, column, &PeriodHeader::column) == 0;
            if ((isNamed || chosen == column) && holdsNumbers(table, column))
                return true;
        }
    }
    return false;
}

// Chile numbers its regions as quarters are numbered, and goes on past IV.
bool headsRegions(const TableLayout& table, const WideColumns& wide) {
    static const QRegularExpression roman(R"(^(V|VI+|IX|X[IV]*|RM)$)");
    const Moment& first = wide.periods.front().moment;
    return first.season && !first.year && wide.hasOneValue() &&
           (table.headers.indexOf(roman) >= 0 ||
            folded(table.prose.join(' ')).contains("por region"));
}

// Past the limit, the first rows show what there is to choose from.
void askToNarrow(TableLayout& table, const WideColumns& wide, std::size_t mostRows) {
    const auto varies = [&](int column) { return offerLabels(table, column).labels.size() > 1; };
    const auto column = std::ranges::find_if(wide.labels, varies);
    if (column == wide.labels.end())
        return;
    askForRows(table, *column,
               Tr::tr("The table holds too many series to read at once. Choose its rows."));
    table.rows.resize(std::min<std::size_t>(std::max<std::size_t>(mostRows, 1), 20));
}

} // namespace

void addYearsOfTitles(TableLayout& table) {
    static const QRegularExpression year(R"((?<![\w/.])(19|20)\d\d([/-]\d\d)?(?![\w/]|-\d\d\b))");
    static const QRegularExpression credit("^(fuente|source|elabor|actualiz|updated)");
    std::set<QString> years;
    for (const LeftOutRow& row : table.leftOut) {
        for (const auto& match : year.globalMatch(row.text)) {
            if (row.isProse && row.line < table.line(0) && !folded(row.text).contains(credit))
                years.insert(match.captured());
        }
    }
    const auto ofYears = [&](int column) { return holdsYears(table, column); };
    if (years.empty() || years.size() > 10 ||
        !table.columnsWhere(mostLabelColumns, ofYears).empty())
        return;
    const std::vector<PeriodHeader> periods = periodHeaders(table.headers);
    if (periods.empty() ? !namesTime(table.headers[0]) : periods[0].moment.year.has_value())
        return;
    for (const QString& each : years) {
        table.headers << Tr::tr("Year") + " (" + each + ')';
        table.budget().addCells(table.headers.size() * table.rowCount());
        for (RawRow& row : table.rows) {
            row.cells.resize(table.headers.size());
            row.cells.back() = {each};
        }
    }
}

std::optional<WideColumns> columnsToUnfold(TableLayout& table) {
    WideColumns wide{periodHeaders(table.headers)};
    dropFlags(table, wide);
    if (wide.periods.size() < 2 || headsRegions(table, wide))
        return {};
    const std::vector<int> texts = labelColumnsOf(table);
    for (int column = 0; column < table.width(); ++column) {
        const QString header = table.headers[column].section(" (", 0, 0);
        if (column < wide.periods.front().column ||
            (column > wide.periods.back().column && header.size() > 1 && !hasDigit(header) &&
             (namesTime(header) || std::ranges::count(texts, column) > 0)))
            wide.labels.push_back(column);
    }
    const auto ofYears = [&](int column) { return holdsYears(table, column); };
    // The years stand either across or down.
    if (wide.labels.size() > 100 ||
        std::ranges::any_of(wide.labels, ofYears) == wide.periods.front().moment.year.has_value())
        return {};
    table.hasPeriodsAcross = true;
    const bool unfolds =
        table.options.unfolds ? *table.options.unfolds : !isReadAsItStands(table, wide);
    return unfolds ? std::optional(wide) : std::nullopt;
}

void unfold(TableLayout& table, const WideColumns& wide) {
    // A period's columns, by quantity. One that is headed twice gets two rows.
    std::vector<std::pair<QString, std::map<qsizetype, int>>> periods;
    QHash<QString, std::size_t> places;
    std::set<int> used(wide.labels.begin(), wide.labels.end());
    for (const PeriodHeader& header : wide.periods) {
        const qsizetype quantity = wide.quantities.indexOf(header.rest);
        if (!places.contains(header.period) ||
            periods[places[header.period]].second.contains(quantity)) {
            places[header.period] = periods.size();
            periods.push_back({header.period, {}});
        }
        periods[places[header.period]].second[quantity] = header.column;
        used.insert(header.column);
    }
    static const QRegularExpression summary(R"(total|sem|trim|prom|acum|var|%|^\d*$)");
    for (int column = wide.periods.front().column; column < wide.periods.back().column; ++column) {
        if (!used.contains(column) && !folded(table.headers[column]).contains(summary) &&
            holdsNumbers(table, column))
            table.ask(Tr::tr("Column %1 stands among the periods, and is none. Correct its header.")
                          .arg(table.columnName(column)));
    }
    if (const std::size_t mostRows = TableBudget::mostRows / periods.size();
        table.rows.size() > mostRows)
        askToNarrow(table, wide, mostRows);

    QStringList headers;
    for (const int column : wide.labels) {
        // The corner may hold a title, or the unit of the values.
        const QString& corner = table.headers[column];
        const HeaderWords words = splitHeader(corner);
        const bool isTitle = bestKnownMatch(words) == ColumnNames::exact && !namesTime(corner) &&
                             !holdsNumbers(table, column);
        if (isTitle || corner.contains('('))
            table.prose << corner;
        headers << (isTitle ? QString() : corner);
    }
    const Moment& first = wide.periods.front().moment;
    headers << (first.year ? (first == Moment{first.year} ? Tr::tr("Year") : Tr::tr("Period"))
                           : (first.month ? Tr::tr("Month") : Tr::tr("Season")));
    for (const QString& quantity : wide.quantities)
        headers << (quantity.isEmpty()         ? Tr::tr("Value")
                    : quantity.startsWith('(') ? Tr::tr("Value") + ' ' + quantity
                                               : quantity);
    TableBudget budget = table.budget();
    std::vector<RawRow> rows;
    for (const RawRow& row : table.rows) {
        for (const auto& [period, columns] : periods) {
            budget.addRow();
            budget.addCells(headers.size());
            std::vector<RawCell>& cells = rows.emplace_back(RawRow{row.line}).cells;
            for (const int column : wide.labels)
                cells.push_back(row.at(column));
            cells.push_back({period});
            cells.resize(headers.size());
            for (const auto& [quantity, column] : columns)
                cells[wide.labels.size() + 1 + quantity] = row.at(column);
        }
    }
    table.rows = std::move(rows);
    table.headers = headers;
    table.isUnfolded = true;
}

} // namespace pesca
