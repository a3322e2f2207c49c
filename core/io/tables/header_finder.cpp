#include "core/io/tables/header_finder.h"

#include "core/io/tables/cell_values.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/period_headers.h"

#include <algorithm>
#include <map>
#include <set>

namespace pesca {
namespace {

constexpr std::size_t sampleCells = 20'000;
constexpr std::size_t mostNamesChecked = 60;
constexpr std::size_t mostRowsAboveData = 2000;

bool isText(const RawCell& cell) {
    return !isValue(cell) && !isMissing(cell);
}

void measureColumns(std::span<const RawRow> rows, TableShape& shape) {
    std::vector<int> balance;
    std::map<std::size_t, int> widths;
    std::size_t seen = 0;
    for (std::size_t index = 0, used = 0; index < rows.size() && (seen < sampleCells || used < 5);
         ++index) {
        const RawRow& row = rows[index];
        if (row.isComment || row.isMisaligned || !holdsValue(row))
            continue;
        ++used;
        seen += row.cells.size();
        const int count = ++widths[row.cells.size()];
        shape.commonWidth = std::max(std::pair(count, row.cells.size()),
                                     {widths[shape.commonWidth], shape.commonWidth})
                                .second;
        balance.resize(std::max(balance.size(), row.cells.size()));
        for (std::size_t column = 0; column < row.cells.size(); ++column) {
            if (const RawCell& cell = row.cells[column]; isValue(cell))
                balance[column] += 3;
            else if (!isMissing(cell))
                balance[column] -= 2;
        }
    }
    for (const int each : balance)
        shape.numeric.push_back(each > 0);
}

std::size_t textsOverValues(const RawRow& row, const TableShape& shape) {
    std::size_t count = 0;
    for (std::size_t column = 0; column < std::min(row.cells.size(), shape.numeric.size());
         ++column)
        count += shape.numeric[column] && isText(row.cells[column]) ? 1 : 0;
    return count;
}

int knownNames(const RawRow& row) {
    int count = 0;
    for (std::size_t column = 0; column < std::min(row.cells.size(), mostNamesChecked); ++column) {
        const RawCell& cell = row.cells[column];
        if (isText(cell) && bestKnownMatch(splitHeader(cell.text)) == ColumnNames::exact)
            ++count;
    }
    return count;
}

// NOAA starts a table of years by months with a line of its first and last year.
bool isYearSpan(const RawRow& row, const TableShape& shape) {
    const auto isYear = [](const RawCell& cell) {
        return cell.text.size() == 4 && cell.text.toInt() >= 1700;
    };
    return shape.commonWidth > 12 && filledCells(row) == 2 && isYear(row.cells[0]) &&
           isYear(row.cells[1]);
}

// A lone year or date above the header is a title, and so are codes, though they look like data.
std::size_t firstDataRow(std::span<const RawRow> rows, const TableShape& shape) {
    const auto isData = [&](const RawRow& row) {
        return shape.isData(row) && !isYearSpan(row, shape);
    };
    const auto first = std::ranges::find_if(rows, isData);
    const bool isHeaded = std::any_of(rows.begin(), first, [](const RawRow& row) {
        return !row.isComment && filledCells(row) > 1 && namesAQuantity(row);
    });
    int fullRows = 0;
    for (auto row = first; row != rows.end() && row - first < 6; ++row) {
        fullRows += isData(*row) && filledCells(*row) > 1 ? 1 : 0;
        if (fullRows > (isHeaded ? 0 : 2))
            break;
        if (!row->isComment && shape.isHeaderLike(*row) && filledCells(*row) > 1 &&
            (fullRows == 0 || namesAQuantity(*row))) {
            if (const auto next = std::find_if(row, rows.end(), isData); next != rows.end())
                return next - rows.begin();
        }
    }
    return first - rows.begin();
}

// "year, 1, 2 … 12" and "age, 1990, 1991" are headers, though most of their cells are numbers.
bool isNumberedHeader(const RawRow& row) {
    std::optional<double> last;
    int steps = 0;
    for (const RawCell& cell : row.cells) {
        const auto value = readNumber(cell).value({});
        if (last && !cell.text.isEmpty() && value != *last + 1)
            return false;
        steps += last && value ? 1 : 0;
        last = value ? value : last;
    }
    return steps >= 1 && std::ranges::any_of(row.cells, isText);
}

bool isUnitRow(const RawRow& row) {
    const auto cells = std::span(row.cells).first(std::min(row.cells.size(), mostNamesChecked));
    return std::ranges::any_of(cells, isUnitText, &RawCell::text) &&
           std::ranges::all_of(
               cells, [](const RawCell& cell) { return isMissing(cell) || isUnitText(cell.text); });
}

std::optional<std::size_t> bestHeader(std::span<const RawRow> rows, std::size_t end,
                                      const TableShape& shape) {
    std::optional<std::size_t> best;
    std::tuple<int, bool, bool, std::size_t> bestRank;
    for (std::size_t index = end - std::min(end, mostRowsAboveData); index < end; ++index) {
        const RawRow& row = rows[index];
        const int names = knownNames(row);
        const bool fits = !row.isMisaligned && filledCells(row) == shape.commonWidth;
        const bool plausible = !holdsValue(row)
                                   ? shape.isHeaderLike(row) || names > 1
                                   : names > 0 || (isNumberedHeader(row) && !row.isComment);
        // A title fills one cell, and a comment counts only if it has a word for each column.
        const std::size_t rowNames = names > 0 && !hasText(row.at(0)) ? 1 : 0;
        const bool isTitle = filledCells(row) == 1 && shape.commonWidth > 1 + rowNames;
        if (!plausible || isTitle || row.isMisaligned || (row.isComment && (!fits || names == 0)))
            continue;
        const std::tuple rank{names, !row.isComment, !isUnitRow(row), filledCells(row)};
        if (!best || rank >= bestRank) {
            best = index;
            bestRank = rank;
        }
    }
    return best;
}

void appendToHeaders(QStringList& headers, const RawRow& row) {
    const bool ofUnits = isUnitRow(row);
    const QStringList above = headers;
    headers.resize(std::max<qsizetype>(headers.size(), row.cells.size()));
    QString group;
    for (qsizetype column = 0; column < qsizetype(row.cells.size()); ++column) {
        const QString& text = row.cells[column].text;
        // A merged cell leaves the rest of its span empty.
        group = above.value(column).isEmpty() && !ofUnits ? group : above.value(column);
        // As a header, "ND" is November and December.
        if (isMissing(row.cells[column]) && (ofUnits || !above.isEmpty()))
            continue;
        const bool needsBrackets =
            ofUnits && !group.isEmpty() && !text.startsWith('(') && !text.startsWith('[');
        if (text != group)
            headers[column] =
                (group + ' ' + (needsBrackets ? '(' + text + ')' : text)).simplified();
    }
}

// The first row of several values may be years, unless a header above names its columns one by one.
std::optional<std::size_t> rowOfYears(std::span<const RawRow> rows) {
    // "Last updated, 2024-06-28" may come before them.
    int preamble = 0;
    const auto first = std::ranges::find_if(rows, [&](const RawRow& row) {
        if (row.isComment || filledCells(row) < 2 || !holdsValue(row))
            return false;
        return filledCells(row) > 2 || isValue(row.at(0)) || !readMoment(row.at(1).text).day ||
               ++preamble > 3;
    });
    if (first == rows.end() || first + 1 == rows.end() || !headsYears(*first) ||
        (filledCells(*first) == 2 && filledCells(first[1]) > 12))
        return {};
    for (const RawRow& above : rows.first(first - rows.begin())) {
        std::set<QString> names;
        for (std::size_t column = 0; column < first->cells.size(); ++column) {
            if (isValue(first->cells[column]) && hasText(above.at(column)))
                names.insert(above.at(column).text);
        }
        if (names.size() > 1 && !above.isComment && !above.isMisaligned)
            return {};
    }
    return first - rows.begin();
}

// Under each year may stand its seasons, its months or its quantities.
bool dividesYears(const RawRow& row, const RawRow& years) {
    const auto first =
        std::size_t(std::ranges::find_if(years.cells, isValue) - years.cells.begin());
    const bool hasRoom =
        !hasText(years.at(first + 1)) || years.at(first + 1).text == years.at(first).text;
    if (!hasRoom || row.isComment)
        return false;
    const bool countsParts = row.at(first).text == "1" && row.at(first + 1).text == "2";
    return countsParts || (!holdsValue(row) && isText(row.at(first)));
}

TableShape shapeUnderYears(std::span<const RawRow> rows, std::size_t years) {
    TableShape shape{.header = years, .headerRows = {years}, .hasYearsAcross = true};
    if (dividesYears(rows[years + 1], rows[years]))
        shape.headerRows.push_back(years + 1);
    for (const std::size_t index : shape.headerRows)
        appendToHeaders(shape.headers, rows[index]);
    shape.firstRow = shape.headerRows.back() + 1;
    measureColumns(rows.subspan(shape.firstRow), shape);
    // "Especie" may stand a row above, beside a heading over the years.
    for (qsizetype column = 0;
         years > 0 && column < shape.headers.size() && !isValue(rows[years].at(column)); ++column) {
        if (shape.headers[column].isEmpty() && filledCells(rows[years - 1]) > 1)
            shape.headers[column] = rows[years - 1].at(column).text;
    }
    return shape;
}

} // namespace

bool TableShape::isData(const RawRow& row) const {
    return !row.isComment && !row.isMisaligned && holdsValue(row) &&
           textsOverValues(row, *this) == 0;
}

bool TableShape::isHeaderLike(const RawRow& row) const {
    const std::size_t texts = textsOverValues(row, *this);
    return texts > 0 && 2 * texts >= std::size_t(std::ranges::count(numeric, true));
}

TableShape findHeader(std::span<const RawRow> rows) {
    if (const auto years = rowOfYears(rows))
        return shapeUnderYears(rows, *years);
    TableShape shape;
    measureColumns(rows, shape);
    const std::size_t firstData = firstDataRow(rows, shape);
    shape.header = bestHeader(rows, firstData, shape);
    if (!shape.header) {
        // Rows with a slip in them may come before the first clean one.
        const auto isSlip = [&](const RawRow& row) {
            return !row.isComment && !row.isMisaligned && row.cells.size() == shape.commonWidth &&
                   filledCells(row) > 1 && !isYearSpan(row, shape) &&
                   (isValue(row.cells[0]) || (filledCells(row) > 2 && isValue(row.cells[1])));
        };
        shape.firstRow = firstData;
        while (shape.firstRow > 0 && isSlip(rows[shape.firstRow - 1]))
            --shape.firstRow;
        return shape;
    }
    const auto joins = [&](std::size_t index) {
        const RawRow& row = rows[index];
        return !row.isComment && !row.isMisaligned && !holdsValue(row) &&
               !std::ranges::all_of(row.cells, isMissing);
    };
    const std::size_t header = *shape.header;
    if (header > 0 && joins(header - 1) && rows[header - 1].line + 1 == rows[header].line &&
        filledCells(rows[header - 1]) > 1 && knownNames(rows[header - 1]) > 0)
        shape.headerRows.push_back(header - 1);
    shape.headerRows.push_back(header);
    for (std::size_t below = header + 1; below < std::min(firstData, header + 3); ++below) {
        if (joins(below) && (isUnitRow(rows[below]) || filledCells(rows[below]) > 1))
            shape.headerRows.push_back(below);
    }
    for (const std::size_t index : shape.headerRows)
        appendToHeaders(shape.headers, rows[index]);
    shape.firstRow = header + 1;
    return shape;
}

bool namesAQuantity(const RawRow& row) {
    return knownNames(row) > 0;
}

} // namespace pesca
