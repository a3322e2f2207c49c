#include "core/io/tables/table_layout.h"

#include "core/common/errors.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/header_finder.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/table_source.h"
#include "core/io/tables/text_cells.h"

#include <QRegularExpression>

#include <algorithm>
#include <span>

namespace pesca {
namespace {

bool hasText(const RawCell& cell) {
    return !cell.text.isEmpty();
}

bool isSummary(const RawRow& row) {
    static const QRegularExpression summary(
        R"(^((sub|gran |grand )?total(es|s)?|suma?|promedios?|media(na)?|mean|median|average|)"
        R"(m(ax|in)(imo|imum)?|desv\w*|sd)\b)");
    const auto first = std::ranges::find_if(row.cells, hasText);
    return first != row.cells.end() && first->text.front().isLetter() &&
           summary.match(folded(first->text.left(40))).hasMatch();
}

bool sameTexts(const RawRow& one, const RawRow& other) {
    return std::ranges::equal(one.cells, other.cells, {}, &RawCell::text, &RawCell::text);
}

constexpr std::size_t mostSidewaysRows = 40;

bool isRowOfValues(const RawRow& row) {
    return !row.isComment && std::ranges::any_of(row.cells, isValue);
}

bool startsWithName(const RawRow& row, const std::vector<Quantity>& quantities) {
    const HeaderWords name = splitHeader(row.cells.front().text);
    return std::ranges::any_of(quantities, [&](Quantity quantity) {
        return ColumnNames(wantedColumn(quantity)).match(name) == ColumnNames::exact;
    });
}

bool isSideways(const std::vector<RawRow>& rows) {
    if (rows.size() > mostSidewaysRows)
        return false;
    std::vector<const RawRow*> body;
    for (const RawRow& row : rows) {
        if (!isRowOfValues(row))
            continue;
        if (row.isMisaligned || row.cells.size() > limits::timeSteps || isValue(row.cells.front()))
            return false;
        body.push_back(&row);
    }
    return body.size() > 1 &&
           startsWithName(*body[0], {Quantity::Year, Quantity::Age, Quantity::Season}) &&
           std::ranges::any_of(std::span(body).subspan(1), [](const RawRow* row) {
               return bestKnownMatch(splitHeader(row->cells.front().text)) > 0;
           });
}

// Transposes a table that has its years or ages across the top and a quantity in each row. Its
// columns' numbers become the lines, and its titles comments. Returns whether it was such a table.
bool turnIfSideways(std::vector<RawRow>& rows) {
    if (!isSideways(rows))
        return false;
    std::vector<RawRow> turned;
    std::vector<RawRow> body;
    std::size_t width = 0;
    for (RawRow& row : rows) {
        row.isComment = !isRowOfValues(row);
        width = row.isComment ? width : std::max(width, row.cells.size());
        (row.isComment ? turned : body).push_back(std::move(row));
    }
    for (std::size_t column = 0; column < width; ++column) {
        RawRow& line = turned.emplace_back(RawRow{int(column) + 1});
        for (const RawRow& row : body)
            line.cells.push_back(column < row.cells.size() ? row.cells[column] : RawCell());
        if (std::ranges::all_of(line.cells, &QString::isEmpty, &RawCell::text))
            turned.pop_back();
    }
    rows = std::move(turned);
    return true;
}

class RowSorter {
public:
    RowSorter(std::vector<RawRow> rows, TableLayout& layout)
        : rows_(std::move(rows)), layout_(layout) {
        if (turnIfSideways(rows_))
            layout.table.notes << Tr::tr("The table runs from left to right, so the line numbers "
                                         "of its data count columns.");
        shape_ = findHeader(rows_);
        if (shape_.header)
            header_ = rows_[*shape_.header];
    }

    void sort() {
        DataTable& table = layout_.table;
        table.headers = shape_.headers;
        QList<int> shortLines;
        for (std::size_t index = 0; index < rows_.size(); ++index) {
            RawRow& row = rows_[index];
            if (std::ranges::find(shape_.headerRows, index) != shape_.headerRows.end())
                continue;
            if (index < shape_.firstRow || row.isComment || !holdsData(row)) {
                leaveOutProse(index);
            } else if (const QString fault = faultOf(row); !fault.isEmpty()) {
                table.leftOut.push_back({row.line, rowText(row), fault, true});
            } else {
                if (layout_.separator && row.cells.size() < shape_.commonWidth)
                    shortLines << row.line;
                table.headers.resize(std::max<qsizetype>(table.headers.size(), row.cells.size()));
                table.rows.push_back(std::move(row));
            }
        }
        markLostRows();
        if (!shortLines.isEmpty())
            table.notes << Tr::tr("Rows with fewer cells than the others are read as ending in "
                                  "gaps (lines: %1).")
                               .arg(lineList(shortLines));
    }

private:
    bool holdsData(const RawRow& row) const {
        if (shape_.header && sameTexts(row, header_))
            return false;
        const auto first = std::ranges::find_if(row.cells, hasText);
        if (first == row.cells.end())
            return false;
        // In a table of one column, a gap keeps its place and a cell with a digit may be a slip.
        if (shape_.commonWidth == 1 &&
            (first->text.front().isDigit() || std::ranges::all_of(row.cells, isMissing)))
            return true;
        if (row.isMisaligned)
            return isValue(*first) && !isMissing(*first);
        if (layout_.separator == Separator::Spaces && !isValue(*first))
            return shape_.isData(row);
        return std::ranges::any_of(row.cells, isValue);
    }

    QString faultOf(const RawRow& row) const {
        if (secondTable_)
            return Tr::tr("it belongs to a second table, which starts at line %1")
                .arg(*secondTable_);
        if (isSummary(row))
            return Tr::tr("it is a total or an average");
        if (row.isMisaligned)
            return Tr::tr("its cells do not line up with the columns");
        const std::size_t width = shape_.header ? header_.cells.size() : shape_.commonWidth;
        if (!layout_.separator || layout_.separator == Separator::Spaces ||
            row.cells.size() <= width)
            return {};
        const auto extra = std::span(row.cells).subspan(width);
        if (layout_.separator == Separator::Comma && std::ranges::any_of(extra, isValue))
            return Tr::tr("it has more cells than the table has columns; a number that holds a "
                          "comma needs quotes");
        if (row.cells.size() != shape_.commonWidth && std::ranges::any_of(extra, hasText))
            return Tr::tr("it has more cells than the table has columns");
        return {};
    }

    // Between rows of data, a full row of words is more likely a slip than a note.
    void markLostRows() {
        DataTable& table = layout_.table;
        for (const std::size_t index : fullProse_) {
            LeftOutRow& row = table.leftOut[index];
            if (!table.rows.empty() && row.line > table.rows.front().line &&
                row.line < table.rows.back().line)
                row = {row.line, row.text, Tr::tr("it holds no numbers"), true};
        }
    }

    void leaveOutProse(std::size_t index) {
        const RawRow& row = rows_[index];
        DataTable& table = layout_.table;
        if (!row.isComment && !sameTexts(row, header_) &&
            (std::size_t(std::ranges::count_if(row.cells, hasText)) == shape_.commonWidth ||
             std::ranges::all_of(row.cells, isMissing)))
            fullProse_.push_back(table.leftOut.size());
        table.leftOut.push_back({row.line, rowText(row), Tr::tr("it is a title or a note")});
        if (layout_.prose.size() < 40)
            layout_.prose << rowText(row, 400);
        if (!secondTable_ && !table.rows.empty() && shape_.header && !row.isComment &&
            !sameTexts(row, header_) && shape_.isHeaderLike(row) && namesAQuantity(row))
            secondTable_ = row.line;
    }

    std::vector<RawRow> rows_;
    TableLayout& layout_;
    TableShape shape_;
    RawRow header_;
    std::optional<int> secondTable_;
    std::vector<std::size_t> fullProse_; ///< places in leftOut
};

TableLayout layoutOfText(const TableSource& source, const TableOptions& options) {
    TextCells cells = splitText(source, options);
    TableLayout layout{.table = {.name = source.name}, .separator = cells.separator};
    RowSorter(std::move(cells.rows), layout).sort();
    if (cells.commaInDoubt && !layout.table.rows.empty())
        layout.table.questions.push_back(
            {.topic = Question::Topic::DecimalMark,
             .message = Tr::tr("Each line may be two numbers, or one with a decimal comma. Choose "
                               "the decimal mark."),
             .option = "--decimal point|comma"});
    return layout;
}

TableLayout layoutOfSheet(const TableSource& source, const Sheet& sheet) {
    const QString name =
        source.sheets.size() > 1 ? source.name + " [" + excerpt(sheet.name) + ']' : source.name;
    TableLayout layout{.table = {.name = name, .sheet = sheet.name}};
    RowSorter(sheet.rows, layout).sort();
    return layout;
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

const RawCell& TableLayout::cell(int row, int column) const {
    static const RawCell empty;
    const std::vector<RawCell>& cells = table.rows[row].cells;
    return column < int(cells.size()) ? cells[column] : empty;
}

QString TableLayout::columnName(int column) const {
    const QString& header = table.headers[column];
    const QString number = '#' + QString::number(column + 1);
    if (header.isEmpty())
        return number;
    return inQuotes(excerpt(header)) + (table.headers.count(header) > 1 ? ' ' + number : "");
}

std::vector<TableLayout> layOut(const TableSource& source, const TableOptions& options) {
    std::vector<TableLayout> layouts;
    if (source.sheets.empty()) {
        layouts.push_back(layoutOfText(source, options));
    } else if (!options.sheet.isEmpty()) {
        layouts.push_back(layoutOfSheet(source, chosenSheet(source, options.sheet)));
    } else {
        for (const Sheet& sheet : source.sheets)
            layouts.push_back(layoutOfSheet(source, sheet));
    }
    for (TableLayout& layout : layouts) {
        if (source.sheets.empty() && !options.sheet.isEmpty())
            layout.table.notes << Tr::tr(
                "A text file has no sheets, so the choice of sheet has no effect.");
        if (!source.sheets.empty() && options.separator)
            layout.table.notes << Tr::tr(
                "A workbook has its own cells, so the choice of separator has no effect.");
    }
    return layouts;
}

QString rowText(const RawRow& row, int longest) {
    QString text;
    for (auto cell = row.cells.begin(); cell != row.cells.end() && text.size() <= longest; ++cell)
        text += cell->text.left(longest + 1) + (hasText(*cell) ? " " : "");
    text.chop(1);
    return text.size() > longest ? text.left(longest) + "…" : text;
}

QString lineList(QList<int> lines, int mostRuns) {
    std::ranges::sort(lines);
    lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
    QStringList runs;
    for (qsizetype first = 0, last = 0; first < lines.size(); first = ++last) {
        while (last + 1 < lines.size() && lines[last + 1] <= lines[last] + 1)
            ++last;
        runs << QString::number(lines[first]) +
                    (last > first ? "–" + QString::number(lines[last]) : "");
    }
    return runs.mid(0, mostRuns).join(", ") + (runs.size() > mostRuns ? "…" : "");
}

} // namespace pesca
