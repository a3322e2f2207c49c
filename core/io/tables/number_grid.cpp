#include "core/io/tables/number_grid.h"

#include "core/common/errors.h"
#include "core/common/tr.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/column_values.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/reshaping.h"
#include "core/io/tables/row_sorter.h"
#include "core/io/tables/sheet_choice.h"
#include "core/io/workbooks/table_budget.h"

namespace pesca {
namespace {

bool isBlankColumn(const TableLayout& layout, int column) {
    return layout.table.headers[column].isEmpty() &&
           std::ranges::none_of(layout.table.rows,
                                [&](auto& row) { return hasText(row.at(column)); });
}

bool labelsRows(const TableLayout& layout, int column) {
    static const QStringList names{"t", "step", "paso", "row", "fila"};
    const QString& header = layout.table.headers[column];
    double next = std::floor(readNumber(layout.cell(0, column)).value({}).value_or(0));
    bool counts = layout.table.rowCount() > 3;
    bool isText = true;
    for (const RawRow& row : layout.table.rows) {
        counts = counts && readNumber(row.at(column)).value({}) == next++;
        isText = isText && !readNumber(row.at(column)).isNumber() && !isMissing(row.at(column));
    }
    const QStringList words = splitHeader(header).words;
    return counts || isText ||
           (words.size() == 1 && (namesTime(header) || names.contains(words[0])));
}

std::vector<int> gridColumns(TableLayout& layout) {
    std::vector<int> columns;
    for (int column = 0; column < layout.width(); ++column) {
        if ((columns.empty() || !layout.separator) && isBlankColumn(layout, column))
            continue;
        if (columns.empty() && column + 1 < layout.width() && column < 4 &&
            labelsRows(layout, column))
            layout.table.notes << Tr::tr("Column %1 labels the rows, and is not read.")
                                      .arg(layout.columnName(column));
        else
            columns.push_back(column);
    }
    while (!columns.empty() && isBlankColumn(layout, columns.back()))
        columns.pop_back();
    return columns;
}

std::optional<Question> readGrid(TableLayout& layout, const TableOptions& options,
                                 NumberTable& grid) {
    const DataTable& table = layout.table;
    if (const auto lost = std::ranges::find(table.leftOut, true, &LeftOutRow::heldData);
        lost != table.leftOut.end())
        return Question{.message = lost->refusal()};
    for (const RawRow& row : table.rows) {
        if (namesTotal(row.at(0).text))
            return Question{.message = LeftOutRow{row.line, {}, reasonOfTotals()}.refusal()};
    }
    TableBudget(table.name).addCells(qsizetype(layout.width()) * table.rowCount());
    const std::vector<int> columns = gridColumns(layout);
    if (columns.empty())
        return Question{.message = Tr::tr("The table has no column of numbers.")};
    const auto mark = options.decimalMark ? options.decimalMark : provenMark(layout);
    std::vector<double> values;
    for (int row = 0; row < table.rowCount(); ++row) {
        for (const int column : columns) {
            const RawCell& cell = layout.cell(row, column);
            const CellNumber number = readNumber(cell);
            if (isMissing(cell) || !number.isNumber())
                return Question{.message = Tr::tr("Line %1, column %2: the cell is missing or not "
                                                  "a number. Every cell of this table needs one.")
                                               .arg(table.line(row))
                                               .arg(column + 1),
                                .cell = std::pair(table.line(row), column)};
            const auto value = number.value(mark);
            if (!value)
                return askDecimalMark(cell, table.line(row));
            values.push_back(*value);
        }
    }
    grid = NumberTable(int(columns.size()), std::move(values));
    return {};
}

} // namespace

NumberGrid examineGrid(const TableSource& source, const TableOptions& options) {
    std::map<std::pair<QString, int>, NumberTable> grids;
    NumberGrid grid;
    grid.table = examineSheets(source, options, [&](TableLayout layout) {
        reshape(layout, {}, options);
        if (!layout.table.rows.empty()) {
            if (const auto question =
                    readGrid(layout, options, grids[{layout.table.sheet, layout.table.block}]))
                layout.table.questions.push_back(*question);
        }
        return examineLayout(std::move(layout), {}, options);
    });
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
    throw InputError(grid.table.name + ": " + question.message +
                     (question.option.isEmpty() ? "" : ' ' + remedy));
}

} // namespace pesca
