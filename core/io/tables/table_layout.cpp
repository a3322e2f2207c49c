#include "core/io/tables/table_layout.h"

#include "core/common/errors.h"
#include "core/common/limits.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/text_cells.h"
#include "core/io/workbook_export.h"

#include <QRegularExpression>

#include <set>

namespace pesca {
namespace {

std::vector<TableLayout> layOutText(TextCells cells, TableLayout blank) {
    blank.separator = cells.separator;
    std::vector<TableLayout> tables = layOutBlocks(std::move(cells.rows), blank);
    for (TableLayout& table : tables) {
        if (cells.commaInDoubt && !table.rows.empty())
            table.ask(Tr::tr("Each line may be two numbers, or one with a decimal comma. Choose "
                             "the decimal mark."),
                      "--decimal point|comma");
    }
    return tables;
}

// A hidden column is emptied, so that the others keep their numbers.
std::vector<RawRow> visibleRows(const std::vector<RawRow>& rows, DataTable& table) {
    const QString reason = Tr::tr("it is hidden in the workbook");
    std::vector<RawRow> visible;
    std::set<int> hiddenColumns;
    for (const RawRow& row : rows) {
        if (std::ranges::none_of(
                row.cells, [](const RawCell& cell) { return hasText(cell) && !cell.isHidden; })) {
            table.leftOut.push_back({row.line, rowText(row), reason});
            continue;
        }
        std::vector<RawCell>& cells = visible.emplace_back(row).cells;
        for (int column = 0; column < int(cells.size()); ++column) {
            if (cells[column].isHidden) {
                hiddenColumns.insert(column);
                cells[column] = {};
            }
        }
        while (!hasText(cells.back()) && !cells.back().isCovered)
            cells.pop_back();
    }
    if (!hiddenColumns.empty())
        table.notes << Tr::tr("Hidden columns are not read: %1.")
                           .arg(excerpt(textsOf(hiddenColumns, columnLetters).join(", ")));
    return visible;
}

// Excel puts each line of a CSV file in one cell where it expects another separator, and saves it
// in quotes.
std::optional<TextCells> splitIfUnsplit(const std::vector<RawRow>& rows, const TableLayout& blank) {
    QString text;
    int line = 1;
    for (const RawRow& row : rows) {
        if (filledCells(row) != 1 || row.cells.back().number || text.size() > limits::fileBytes)
            return {};
        text += QString(std::max(0, row.line - line), '\n') + row.cells.back().text;
        line = row.line;
    }
    TextCells cells = splitText({blank.name, text}, blank.options);
    const auto split = std::ranges::count_if(cells.rows, [](const RawRow& row) {
        return row.cells.size() > 1 && !row.isMisaligned && holdsValue(row);
    });
    return 2 * split >= std::max<qsizetype>(1, rows.size()) ? std::optional(std::move(cells))
                                                            : std::nullopt;
}

std::vector<TableLayout> layOutSheet(const TableSource& source, const Sheet& sheet,
                                     TableLayout blank) {
    blank.sheet = sheet.name;
    if (source.sheets.size() > 1)
        blank.name += " [" + excerpt(sheet.name) + ']';
    auto rows =
        visibleRows(sheet.readAlone ? sheet.readAlone(blank.options.job) : sheet.rows, blank);
    if (std::optional<TextCells> cells = splitIfUnsplit(rows, blank))
        return layOutText(std::move(*cells), blank);
    if (blank.options.separator)
        blank.notes << Tr::tr(
            "A workbook has its own cells, so the choice of separator has no effect.");
    return layOutBlocks(std::move(rows), blank);
}

const Sheet& chosenSheet(const TableSource& source, const QString& choice) {
    QStringList names;
    for (const Sheet& sheet : source.sheets) {
        if (folded(sheet.name.trimmed()) == folded(choice.trimmed()))
            return sheet;
        names << excerpt(sheet.name);
    }
    if (const int number = choice.toInt(); number >= 1 && number <= names.size())
        return source.sheets[number - 1];
    throw InputError(Tr::tr("%1 has no sheet “%2”. It has: %3.")
                         .arg(source.name, excerpt(choice), names.join(", ")));
}

} // namespace

Question TableLayout::aboutCell(int row, int column, const QString& message) const {
    return {.message = Tr::tr("Line %1: %2").arg(QString::number(line(row)), message),
            .cell = std::pair(line(row), column)};
}

void TableLayout::noteFault(const QString& note) {
    notes << note;
    faults << note;
}

void TableLayout::dropRows(const std::map<int, QString>& reasons) {
    int kept = 0;
    for (int row = 0; row < rowCount(); ++row) {
        if (reasons.contains(row)) {
            const QString& reason = reasons.at(row);
            // An unfolded line is told of once.
            const bool isTold = !leftOut.empty() && leftOut.back().line == line(row) &&
                                leftOut.back().reason == reason;
            if (!reason.isEmpty() && !isTold)
                leftOut.push_back({line(row), rowText(rows[row]), reason, true});
            continue;
        }
        for (DataColumn& column : columns) {
            column.values[kept] = column.values[row];
            column.lacks[kept] = column.lacks[row];
        }
        std::swap(rows[kept++], rows[row]);
    }
    rows.resize(kept);
    for (DataColumn& column : columns)
        column.values.resize(kept);
}

std::vector<TableLayout> layOut(const TableSource& source, const TableLayout& blank) {
    const QString& choice = blank.options.sheet;
    if (source.sheets.empty()) {
        if (!choice.isEmpty())
            throw InputError(Tr::tr("%1 is a text file, and has no sheets.").arg(source.name));
        TextCells cells = splitText(source, blank.options);
        if (source.text.section('\n', 0, 0).contains(QRegularExpression(R"(^"\D.*[,;].*"$)")))
            cells = splitIfUnsplit(cells.rows, blank).value_or(cells);
        return layOutText(std::move(cells), blank);
    }
    if (!choice.isEmpty())
        return layOutSheet(source, chosenSheet(source, choice), blank);
    std::vector<TableLayout> tables;
    for (const Sheet& sheet : source.sheets)
        std::ranges::move(layOutSheet(source, sheet, blank), std::back_inserter(tables));
    return tables;
}

QString rowText(const RawRow& row, int longest) {
    QString text;
    for (auto cell = row.cells.begin(); cell != row.cells.end() && text.size() <= longest; ++cell)
        text += cell->text.left(longest + 1) + (hasText(*cell) ? " " : "");
    text.chop(1);
    return text.size() > longest ? text.left(longest) + "…" : text;
}

} // namespace pesca
