#include "core/length_survey/lengths_across.h"

#include "core/common/tr.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/text_cells.h"
#include "core/io/workbooks/table_budget.h"

#include <QRegularExpression>

#include <span>

namespace pesca::length_survey {
namespace {

// R writes the header 2.5 as X2.5.
RawCell asLength(RawCell cell) {
    static const QRegularExpression marks(R"(^[XL]_?(?=\d)|\s*[cm]m$)");
    cell.text.remove(marks);
    return cell;
}

std::optional<double> lengthIn(const RawCell& cell) {
    return readNumber(asLength(cell)).value(DecimalMark::Point);
}

// They rise in even steps, with some absent.
bool isSeries(const std::vector<double>& lengths, std::size_t fewest) {
    std::size_t even = 0;
    for (std::size_t index = 2; index < lengths.size(); ++index)
        even +=
            std::abs(lengths[index] - 2 * lengths[index - 1] + lengths[index - 2]) < 1e-6 ? 1 : 0;
    // Cruises may be headed by their years.
    return lengths.size() >= fewest && std::ranges::is_sorted(lengths) && lengths[0] > 0 &&
           lengths.back() < 1500 && 2 * even >= lengths.size() - 2;
}

// Numbered replicates make a series too, so the first column has its say.
bool hasLengthsAcross(std::span<const RawRow> rows) {
    std::vector<double> across;
    for (const RawCell& cell : rows.front().cells) {
        if (const auto length = lengthIn(cell))
            across.push_back(*length);
    }
    std::vector<double> down;
    for (const RawRow& row : rows.subspan(1)) {
        if (const auto length = lengthIn(row.at(0)))
            down.push_back(*length);
    }
    const bool isNamed =
        ColumnNames(wantedColumn(Quantity::Length)).match(splitHeader(rows.front().at(0).text)) > 0;
    const bool countsDown = down.size() > 1 && down[0] == 1 && down[1] == 2;
    return isSeries(across, 4) && !(isSeries(down, isNamed ? 2 : 4) && (isNamed || !countsDown));
}

std::optional<std::vector<RawRow>> turned(const std::vector<RawRow>& rows,
                                          std::optional<bool> isAcross, TableBudget budget) {
    const auto hasNumbers = [](const RawRow& row) {
        return !row.isComment && std::ranges::count_if(row.cells, [](const RawCell& cell) {
                                     return readNumber(asLength(cell)).isNumber();
                                 }) > 1;
    };
    const auto top = std::ranges::find_if(rows, hasNumbers);
    if (top == rows.end() || !(isAcross ? *isAcross : hasLengthsAcross({top, rows.end()})))
        return {};
    auto first = std::size_t(
        std::ranges::find_if(top->cells,
                             [](const RawCell& cell) { return lengthIn(cell).has_value(); }) -
        top->cells.begin());
    // A length that is blank or mistyped must not pass for the header of a label.
    const auto isSlip = [&](std::size_t column) {
        const RawCell& cell = top->at(column);
        return top + 1 != rows.end() && readNumber(top[1].at(column)).isNumber() &&
               (isMissing(cell) ||
                std::ranges::any_of(cell.text, [](QChar letter) { return letter.isDigit(); }));
    };
    while (first > 1 && isSlip(first - 1))
        --first;
    const auto labelOf = [&](const RawRow& row) {
        QStringList words;
        for (std::size_t column = 0; column < first; ++column)
            words << row.at(column).text;
        return words.join(' ').simplified();
    };
    const bool namesLength =
        ColumnNames(wantedColumn(Quantity::Length)).match(splitHeader(labelOf(*top))) > 0;
    const QString unit = top->at(first).text.endsWith("mm") ? " (mm)" : "";
    std::vector<RawRow> down(rows.begin(), top);
    for (RawRow& title : down)
        title.isComment = true;
    std::vector<const RawRow*> series;
    RawRow header{top->line, {{namesLength ? labelOf(*top) : Tr::tr("Length") + unit}}};
    for (auto row = top + 1; row != rows.end(); ++row) {
        if (!hasNumbers(*row))
            continue;
        series.push_back(&*row);
        const QString label = labelOf(*row);
        header.cells.push_back({readNumber({label}).isNumber() ? '[' + label + ']' : label,
                                {},
                                false,
                                std::ranges::all_of(row->cells, [](const RawCell& cell) {
                                    return cell.isHidden || !hasText(cell);
                                })});
    }
    down.push_back(std::move(header));
    for (std::size_t column = first; column < top->cells.size(); ++column) {
        budget.addRow();
        budget.addCells(qsizetype(series.size()) + 1);
        RawRow& row = down.emplace_back(RawRow{int(column) + 1, {asLength(top->cells[column])}});
        for (const RawRow* each : series)
            row.cells.push_back(each->at(column));
    }
    return down;
}

} // namespace

TableSource withLengthsDown(const TableSource& source, const TableOptions& options) {
    const TableBudget budget(source.name, options.job);
    TableSource down = source;
    if (source.sheets.empty()) {
        if (auto rows = turned(splitText(source, options).rows, options.unfolds, budget))
            down.sheets = {{.rows = std::move(*rows)}};
        return down;
    }
    for (Sheet& sheet : down.sheets) {
        if (auto rows = turned(sheet.rows, options.unfolds, budget))
            sheet.rows = std::move(*rows);
    }
    return down;
}

} // namespace pesca::length_survey
