#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/header_finder.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/table_layout.h"

#include <QRegularExpression>

namespace pesca {
namespace {

// A total among labels is judged later, beside its parts.
bool isSummary(const RawRow& row, const TableShape& shape) {
    static const QRegularExpression summary(
        R"(^((sub|gran |grand )?total(es|s)?|suma?|promedios?|media(na)?|mean|median|average|)"
        R"(m(ax|in)(imo|imum)?|desv\w*|sd)\b)");
    const auto first = std::ranges::find_if(row.cells, hasText);
    if (first == row.cells.end())
        return false;
    const auto column = std::size_t(first - row.cells.begin());
    const bool isLabel = column < shape.numeric.size() && !shape.numeric[column];
    return !(isLabel && namesTotal(first->text)) && first->text.front().isLetter() &&
           summary.match(folded(first->text.left(40))).hasMatch();
}

bool isRowOfValues(const RawRow& row) {
    return !row.isComment && holdsValue(row);
}

// Years across the top are unfolded later.
bool hasAgesAcross(const std::vector<RawRow>& rows) {
    const auto top = std::ranges::find_if(rows, isRowOfValues);
    return top != rows.end() && isValue(top->at(1)) &&
           ColumnNames(wantedColumn(Quantity::Age)).match(splitHeader(top->at(0).text)) ==
               ColumnNames::exact &&
           std::none_of(top, rows.end(), [](const RawRow& row) {
               return isRowOfValues(row) && (row.isMisaligned || isValue(row.at(0)));
           });
}

// Transposes a table that has its ages across the top and a quantity in each row. Its columns'
// numbers become the lines, and its titles comments. Returns whether it was such a table.
bool turnIfSideways(std::vector<RawRow>& rows, TableBudget budget) {
    if (!hasAgesAcross(rows))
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
        budget.addRow();
        budget.addCells(qsizetype(body.size()));
        RawRow& line = turned.emplace_back(RawRow{int(column) + 1});
        for (const RawRow& row : body)
            line.cells.push_back(row.at(column));
        if (filledCells(line) == 0)
            turned.pop_back();
    }
    rows = std::move(turned);
    return true;
}

class RowSorter {
public:
    RowSorter(std::vector<RawRow> rows, TableLayout& table)
        : rows_(std::move(rows)), table_(table) {
        if (turnIfSideways(rows_, table.budget()))
            table.notes << Tr::tr("The table runs from left to right, so the line numbers "
                                  "of its data count columns.");
        shape_ = findHeader(rows_);
        if (shape_.header)
            header_ = rows_[*shape_.header];
        const auto isData = [&](const RawRow& row) { return shape_.isData(row); };
        dataEnd_ = rows_.rend() - std::find_if(rows_.rbegin(), rows_.rend(), isData);
    }

    void sort() {
        table_.headers = shape_.headers;
        for (std::size_t index = 0; index < rows_.size(); ++index) {
            table_.options.job.throwIfCancelled();
            RawRow& row = rows_[index];
            if (std::ranges::find(shape_.headerRows, index) != shape_.headerRows.end())
                continue;
            if (index < shape_.firstRow || row.isComment || !holdsData(row)) {
                leaveOutProse(index);
            } else if (table_.rows.empty() && numbersTheColumns(index)) {
                table_.leftOut.push_back(
                    {row.line, rowText(row), Tr::tr("it numbers the columns")});
            } else if (const QString fault = faultOf(row); !fault.isEmpty()) {
                table_.leftOut.push_back({row.line, rowText(row), fault, true});
            } else {
                table_.headers.resize(std::max<qsizetype>(table_.headers.size(), row.cells.size()));
                table_.rows.push_back(std::move(row));
            }
        }
    }

private:
    // 1, 2, 3 … in place of a header, or between it and a first row that starts otherwise.
    bool numbersTheColumns(std::size_t index) const {
        const RawRow& row = rows_[index];
        const auto codes = std::span(row.cells).subspan(hasText(row.at(0)) ? 0 : 1);
        int next = codes.front().text == "0" ? 0 : 1;
        if (index + 1 == rows_.size() || std::ranges::any_of(codes, [&](const RawCell& cell) {
                return cell.text != QString::number(next++);
            }))
            return false;
        const RawCell& below = rows_[index + 1].at(0);
        if (shape_.header)
            return codes.size() > 1 && (hasYear(below) || !isValue(below));
        return codes.size() > 2 || !hasText(row.at(0));
    }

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
        // A sentence may hold separators and a year.
        if ((row.isMisaligned || row.cells.size() > shape_.commonWidth) && shape_.isHeaderLike(row))
            return false;
        if (row.isMisaligned)
            return isValue(*first) && !isMissing(*first);
        if (table_.separator == Separator::Spaces && !isValue(*first))
            return shape_.isData(row);
        return holdsValue(row);
    }

    QString faultOf(const RawRow& row) const {
        if (isSummary(row, shape_))
            return reasonOfTotals();
        if (row.isMisaligned)
            return Tr::tr("its cells do not line up with the columns");
        const std::size_t width =
            shape_.header ? std::max<std::size_t>(header_.cells.size(),
                                                  shape_.hasYearsAcross ? shape_.headers.size() : 0)
                          : shape_.commonWidth;
        if (!table_.separator || table_.separator == Separator::Spaces || row.cells.size() <= width)
            return {};
        const auto extra = std::span(row.cells).subspan(width);
        if (table_.separator == Separator::Comma && std::ranges::any_of(extra, isValue))
            return Tr::tr("it has more cells than the table has columns; a number that holds a "
                          "comma needs quotes");
        if (row.cells.size() != shape_.commonWidth && std::ranges::any_of(extra, hasText))
            return Tr::tr("it has more cells than the table has columns");
        return {};
    }

    void leaveOutProse(std::size_t index) {
        static const QRegularExpression unsplit(R"(^\d{4}[^:]*(?<![-–a])[\s,;|]-?\d[\d.,]*$)");
        const RawRow& row = rows_[index];
        LeftOutRow& left = table_.leftOut.emplace_back(LeftOutRow{row.line, rowText(row)});
        const bool isFull =
            filledCells(row) == shape_.commonWidth || std::ranges::all_of(row.cells, isMissing);
        // Between rows of data, a full row of words is more likely a slip than a note.
        const bool isSlip =
            isFull && !table_.rows.empty() && index < dataEnd_ && !sameTexts(row, header_);
        left.heldData =
            !row.isComment && index >= shape_.firstRow && (isSlip || left.text.contains(unsplit));
        left.isProse = !left.heldData;
        left.reason = left.isProse ? Tr::tr("it is a title or a note")
                                   : Tr::tr("its cells cannot be read as numbers");
        if (left.isProse && table_.prose.size() < 40)
            table_.prose << rowText(row, 400);
    }

    std::vector<RawRow> rows_;
    TableLayout& table_;
    TableShape shape_;
    RawRow header_;
    std::size_t dataEnd_ = 0;
};

} // namespace

void sortRows(std::vector<RawRow> rows, TableLayout& table) {
    RowSorter(std::move(rows), table).sort();
}

QString reasonOfTotals() {
    return Tr::tr("it is a total or an average");
}

} // namespace pesca
