#include "core/common/errors.h"
#include "core/common/limits.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/header_finder.h"
#include "core/io/tables/period_headers.h"
#include "core/io/tables/table_layout.h"

#include <QRegularExpression>

namespace pesca {
namespace {

struct BlockEnd {
    std::size_t row = 0;
    bool nextHasHeader = true;
};

// A row starts the series again if it begins more like the first row than like the one above.
std::ptrdiff_t cellsInCommon(const RawRow& row, const RawRow& other) {
    return std::ranges::mismatch(row.cells, other.cells, {}, &RawCell::text, &RawCell::text).in1 -
           row.cells.begin();
}

class BlockScanner {
public:
    BlockScanner(std::span<const RawRow> rows, const Job& job)
        : rows_(rows), shape_(findHeader(rows)), job_(job) {}

    const TableShape& shape() const { return shape_; }

    BlockEnd findEnd() const {
        if (!shape_.header || shape_.commonWidth < 2)
            return {rows_.size()};
        const RawRow* first = nullptr;  // of data
        std::optional<std::size_t> gap; // the first of the rows since the last one of data
        bool gapHasHeader = false;
        bool hasSections = false;
        for (std::size_t index = shape_.firstRow; index < rows_.size(); ++index) {
            job_.throwIfCancelled();
            const RawRow& row = rows_[index];
            const bool followsGap = gap || (index > 0 && rows_[index - 1].line + 1 < row.line);
            if (const bool isHeader = isAHeader(row, followsGap); isHeader || !isOfData(row)) {
                gap = gap.value_or(index);
                if (isHeader && first != nullptr && !sameTexts(row, rows_[*shape_.header]) &&
                    !gapHasHeader)
                    return {titleStart(*gap, index)};
                gapHasHeader = gapHasHeader || isHeader;
                continue;
            }
            if (gap) {
                const BlockEnd end{titleStart(*gap, index), gapHasHeader};
                const bool isTitled = end.row < index && isNewTitle(end.row);
                if (first == nullptr)
                    hasSections = isTitled;
                else if ((isTitled && (gapHasHeader || hasSections)) ||
                         ((isTitled || gapHasHeader) &&
                          cellsInCommon(row, *first) > cellsInCommon(row, rows_[*gap - 1])))
                    return end;
            }
            first = first != nullptr ? first : &row;
            gap.reset();
            gapHasHeader = false;
        }
        return {rows_.size()};
    }

    static bool isTitle(const RawRow& row) {
        return row.isComment || row.isMisaligned || filledCells(row) == 1;
    }

private:
    static bool isOfData(const RawRow& row) {
        return !row.isComment && holdsValue(row) &&
               (!row.isMisaligned || isValue(row.cells.front()));
    }

    bool isAHeader(const RawRow& row, bool followsGap) const {
        if (sameTexts(row, rows_[*shape_.header]))
            return true;
        if (isTitle(row))
            return false;
        if (holdsValue(row))
            return followsGap && shape_.hasYearsAcross && headsYears(row);
        return shape_.isHeaderLike(row) && namesAQuantity(row);
    }

    // The title of a page that goes on is not.
    bool isNewTitle(std::size_t index) const {
        static const QRegularExpression goesOn(R"(\b(continu|conclu|cont\.|pagina|page))");
        const RawRow& row = rows_[index];
        return isTitle(row) && !isMissing({rowText(row)}) && !isUnitText(rowText(row)) &&
               !folded(rowText(row)).contains(goesOn) &&
               std::ranges::none_of(rows_.first(std::min(index, shape_.firstRow)),
                                    [&](const RawRow& above) { return sameTexts(above, row); });
    }

    // A footnote belongs to the table above it.
    std::size_t titleStart(std::size_t gap, std::size_t end) const {
        static const QRegularExpression footnote(R"(^(fuente|source|nota|note|elaboraci|\*|\d/))",
                                                 QRegularExpression::CaseInsensitiveOption);
        while (gap < end && rowText(rows_[gap]).contains(footnote))
            ++gap;
        return gap;
    }

    std::span<const RawRow> rows_;
    TableShape shape_;
    const Job& job_;
};

// The last title above its data.
QString titleOf(std::span<const RawRow> rows, const TableShape& shape) {
    QString title = shape.headers.join(' ').simplified().left(40);
    for (std::size_t index = 0;
         index < rows.size() && (index < shape.firstRow || !shape.isData(rows[index])); ++index) {
        if (BlockScanner::isTitle(rows[index]) && !isUnitText(rowText(rows[index])))
            title = rowText(rows[index], 60);
    }
    return title;
}

// The first rows may be a copy of the header above, and none of its own.
std::vector<LeftOutRow> asOtherBlock(const std::vector<RawRow>& rows, std::size_t copied) {
    const QString reason = Tr::tr("it belongs to another block");
    std::vector<LeftOutRow> left;
    for (const RawRow& row : rows) {
        if (rows.size() <= copied || row.line >= rows[copied].line)
            left.push_back({row.line, rowText(row), reason, false, true});
    }
    return left;
}

} // namespace

std::vector<TableLayout> layOutBlocks(std::vector<RawRow> rows, const TableLayout& blank) {
    std::vector<TableLayout> tables;
    QStringList titles;
    for (std::size_t start = 0, copied = 0; tables.empty() || start < rows.size();) {
        if (tables.size() >= limits::listEntries)
            throw InputError(Tr::tr("%1 has more than the limit of %2 blocks. Save the one that "
                                    "you need by itself.")
                                 .arg(blank.name, QString::number(limits::listEntries)));
        const std::span<RawRow> rest = std::span(rows).subspan(start);
        const BlockScanner scanner(rest, blank.options.job);
        const BlockEnd end = scanner.findEnd();
        std::vector<RawRow> own(std::move_iterator(rest.data()),
                                std::move_iterator(rest.data() + end.row));
        titles << titleOf(own, scanner.shape());
        TableLayout& table = tables.emplace_back(blank);
        table.block = int(tables.size()) - 1;
        if (own.size() < rows.size())
            table.asOtherBlock = asOtherBlock(own, copied);
        // The title of the whole may state the unit.
        table.prose = tables.front().prose;
        table.prose.removeAll(titles.front());
        // A block without a header of its own starts with a copy of this one's.
        copied = end.nextHasHeader ? 0 : scanner.shape().headerRows.size();
        start += end.row - copied;
        for (std::size_t index = 0; index < copied; ++index)
            rows[start + index] = own[scanner.shape().headerRows[index]];
        sortRows(std::move(own), table);
    }
    for (TableLayout& table : tables)
        table.blocks = titles.size() > 1 ? titles : QStringList();
    return tables;
}

} // namespace pesca
