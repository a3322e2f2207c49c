#include "core/io/tables/table_layout.h"

#include "core/common/errors.h"
#include "core/common/limits.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/row_sorter.h"
#include "core/io/tables/text_cells.h"
#include "core/io/workbook_export.h"

#include <QRegularExpression>

#include <set>

namespace pesca {
namespace {

std::vector<TableLayout> layoutsOfRows(std::vector<RawRow> rows, const TableLayout& shared,
                                       const Job& job) {
    std::vector<TableBlock> blocks = splitIntoBlocks(std::move(rows), shared.table.name, job);
    std::vector<TableLayout> layouts;
    for (TableBlock& block : blocks) {
        TableLayout& layout = layouts.emplace_back(shared);
        if (blocks.size() > 1) {
            layout.table.blocks = textsOf(blocks, &TableBlock::title);
            layout.table.block = int(layouts.size()) - 1;
            const QString reason = Tr::tr("it belongs to another block");
            for (const RawRow& row : block.rows) {
                if (row.line >= block.firstLine)
                    layout.asOtherBlock.push_back({row.line, rowText(row), reason, false, true});
            }
            // The title of the whole may state the unit.
            layout.prose = layouts.front().prose;
            layout.prose.removeAll(blocks.front().title);
        }
        sortRows(std::move(block.rows), layout, job);
    }
    return layouts;
}

std::vector<TableLayout> layoutsOfText(TextCells cells, TableLayout shared, const Job& job) {
    shared.separator = cells.separator;
    std::vector<TableLayout> layouts = layoutsOfRows(std::move(cells.rows), shared, job);
    for (TableLayout& layout : layouts) {
        if (cells.commaInDoubt && !layout.table.rows.empty())
            layout.table.questions.push_back(
                {.topic = Question::Topic::DecimalMark,
                 .message =
                     Tr::tr("Each line may be two numbers, or one with a decimal comma. Choose "
                            "the decimal mark."),
                 .option = "--decimal point|comma"});
    }
    return layouts;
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
std::optional<TextCells> splitIfUnsplit(const std::vector<RawRow>& rows, const QString& name,
                                        const TableOptions& options) {
    QString text;
    int line = 1;
    for (const RawRow& row : rows) {
        if (filledCells(row) != 1 || row.cells.back().number || text.size() > limits::fileBytes)
            return {};
        text += QString(std::max(0, row.line - line), '\n') + row.cells.back().text;
        line = row.line;
    }
    TextCells cells = splitText({.name = name, .text = text}, options);
    const auto split = std::ranges::count_if(cells.rows, [](const RawRow& row) {
        return row.cells.size() > 1 && !row.isMisaligned && holdsValue(row);
    });
    return 2 * split >= std::max<qsizetype>(1, rows.size()) ? std::optional(std::move(cells))
                                                            : std::nullopt;
}

std::vector<TableLayout> layoutsOfSheet(const TableSource& source, const Sheet& sheet,
                                        const TableOptions& options) {
    const QString name =
        source.sheets.size() > 1 ? source.name + " [" + excerpt(sheet.name) + ']' : source.name;
    TableLayout shared{.table = {.name = name, .sheet = sheet.name}};
    std::vector<RawRow> rows = visibleRows(sheet.allRows(options.job), shared.table);
    if (std::optional<TextCells> cells = splitIfUnsplit(rows, name, options))
        return layoutsOfText(std::move(*cells), shared, options.job);
    if (options.separator)
        shared.table.notes << Tr::tr(
            "A workbook has its own cells, so the choice of separator has no effect.");
    return layoutsOfRows(std::move(rows), shared, options.job);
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

QString TableLayout::columnName(int column) const {
    const QString& header = table.headers[column];
    const QString number = '#' + QString::number(column + 1);
    if (header.isEmpty())
        return number;
    return inQuotes(excerpt(header)) + (table.headers.count(header) > 1 ? ' ' + number : "");
}

std::optional<int> TableLayout::columnNamed(const QString& choice) const {
    const QStringList& headers = table.headers;
    const auto numbered = [&](const QString& text) {
        const int number = text.toInt();
        return number >= 1 && number <= headers.size() ? std::optional(number - 1) : std::nullopt;
    };
    if (choice.startsWith('#') && numbered(choice.mid(1)))
        return numbered(choice.mid(1));
    const QString whole = folded(choice).simplified();
    const QStringList words = splitHeader(choice).words;
    std::vector<int> same;
    std::vector<int> alike;
    for (int column = 0; column < std::min<qsizetype>(headers.size(), mostColumnsSearched);
         ++column) {
        if (folded(headers[column]).simplified() == whole)
            same.push_back(column);
        else if (splitHeader(headers[column]).words == words)
            alike.push_back(column);
    }
    const std::vector<int>& found = same.empty() ? alike : same;
    return found.size() == 1 ? std::optional(found[0]) : numbered(choice);
}

QString TableLayout::listOfColumns(const std::vector<int>& columns) const {
    QStringList names;
    for (int at = 0; at < (columns.empty() ? width() : int(columns.size())) && at <= 20; ++at)
        names << columnName(columns.empty() ? at : columns[at]);
    return shortList(names);
}

Question TableLayout::askAboutCell(int row, int column, const QString& message) const {
    return {.message = Tr::tr("Line %1: %2").arg(QString::number(table.line(row)), message),
            .cell = std::pair(table.line(row), column)};
}

std::vector<TableLayout> layOut(const TableSource& source, const TableOptions& options) {
    if (source.sheets.empty()) {
        if (!options.sheet.isEmpty())
            throw InputError(Tr::tr("%1 is a text file, and has no sheets.").arg(source.name));
        TextCells cells = splitText(source, options);
        if (source.text.section('\n', 0, 0).contains(QRegularExpression(R"(^"\D.*[,;].*"$)")))
            cells = splitIfUnsplit(cells.rows, source.name, options).value_or(cells);
        return layoutsOfText(std::move(cells), {{source.name}}, options.job);
    }
    if (!options.sheet.isEmpty())
        return layoutsOfSheet(source, chosenSheet(source, options.sheet), options);
    std::vector<TableLayout> layouts;
    for (const Sheet& sheet : source.sheets)
        std::ranges::move(layoutsOfSheet(source, sheet, options), std::back_inserter(layouts));
    return layouts;
}

void noteFault(DataTable& table, const QString& note) {
    table.notes << note;
    table.faults << note;
}

QString rowText(const RawRow& row, int longest) {
    QString text;
    for (auto cell = row.cells.begin(); cell != row.cells.end() && text.size() <= longest; ++cell)
        text += cell->text.left(longest + 1) + (hasText(*cell) ? " " : "");
    text.chop(1);
    return text.size() > longest ? text.left(longest) + "…" : text;
}

} // namespace pesca
