#include "core/io/tables/number_grid.h"

#include "core/common/tr.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/table_layout.h"

namespace pesca {
namespace {

bool isBlankColumn(const TableLayout& table, int column) {
    return table.headers[column].isEmpty() &&
           std::ranges::none_of(table.rows, [&](auto& row) { return hasText(row.at(column)); });
}

bool labelsRows(const TableLayout& table, int column) {
    static const QStringList names{"t", "step", "paso", "row", "fila"};
    const QString& header = table.headers[column];
    double next = std::floor(readNumber(table.cell(0, column)).value({}).value_or(0));
    bool counts = table.rowCount() > 3;
    bool isText = true;
    for (const RawRow& row : table.rows) {
        counts = counts && readNumber(row.at(column)).value({}) == next++;
        isText = isText && !readNumber(row.at(column)).isNumber() && !isMissing(row.at(column));
    }
    const QStringList words = splitHeader(header).words;
    return counts || isText ||
           (words.size() == 1 && (namesTime(header) || names.contains(words[0])));
}

std::vector<int> gridColumns(TableLayout& table) {
    std::vector<int> columns;
    for (int column = 0; column < table.width(); ++column) {
        if ((columns.empty() || !table.separator) && isBlankColumn(table, column))
            continue;
        if (columns.empty() && column + 1 < table.width() && column < 4 &&
            labelsRows(table, column))
            table.notes << Tr::tr("Column %1 labels the rows, and is not read.")
                               .arg(table.columnName(column));
        else
            columns.push_back(column);
    }
    while (!columns.empty() && isBlankColumn(table, columns.back()))
        columns.pop_back();
    return columns;
}

void readGrid(TableLayout& table, NumberTable& grid) {
    if (const auto lost = std::ranges::find(table.leftOut, true, &LeftOutRow::heldData);
        lost != table.leftOut.end())
        return table.ask(lost->refusal());
    for (const RawRow& row : table.rows) {
        if (namesTotal(row.at(0).text))
            return table.ask(LeftOutRow{row.line, {}, reasonOfTotals()}.refusal());
    }
    table.budget().addCells(qsizetype(table.width()) * table.rowCount());
    const std::vector<int> columns = gridColumns(table);
    if (columns.empty())
        return table.ask(Tr::tr("The table has no column of numbers."));
    const auto& chosen = table.options.decimalMark;
    const auto mark = chosen ? chosen : provenMark(table.rows, table.separator);
    std::vector<double> values;
    for (int row = 0; row < table.rowCount(); ++row) {
        for (const int column : columns) {
            const RawCell& cell = table.cell(row, column);
            const CellNumber number = readNumber(cell);
            if (isMissing(cell) || !number.isNumber())
                return table.questions.push_back(
                    {.message = Tr::tr("Line %1, column %2: the cell is missing or not "
                                       "a number. Every cell of this table needs one.")
                                    .arg(table.line(row))
                                    .arg(column + 1),
                     .cell = std::pair(table.line(row), column)});
            const auto value = number.value(mark);
            if (!value)
                return askDecimalMark(table, row, cell);
            values.push_back(*value);
        }
    }
    grid = NumberTable(int(columns.size()), std::move(values));
}

} // namespace

NumberGrid examineGrid(const TableSource& source, const TableOptions& options) {
    std::map<std::pair<QString, int>, NumberTable> grids;
    NumberGrid grid{examineSheets(source, {}, options, [&](TableLayout table) {
        reshape(table);
        if (!table.rows.empty())
            readGrid(table, grids[{table.sheet, table.block}]);
        return examineLayout(std::move(table));
    })};
    if (grid.table.questions.empty())
        grid.values = grids[{grid.table.sheet, grid.table.block}];
    return grid;
}

NumberTable readNumberTable(const QString& path) {
    const NumberGrid grid = examineGrid(openTable(path));
    if (grid.table.questions.empty())
        return grid.values;
    // A scenario's `file` takes no options, so a choice can be made only in the window.
    const Question& question = grid.table.questions.front();
    const QString remedy = Tr::tr("To choose, import the table in the window.");
    throw grid.table.refusal(question.message + (question.option.isEmpty() ? "" : ' ' + remedy));
}

} // namespace pesca
