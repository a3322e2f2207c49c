#include "core/io/tables/sideways_table.h"

#include "core/io/tables/cell_values.h"
#include "core/io/tables/header_words.h"

#include <algorithm>
#include <span>

namespace pesca {
namespace {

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

} // namespace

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

} // namespace pesca
