#include "ui/render/reports/printed_table.h"

#include "core/common/number_text.h"
#include "ui/render/reports/pages.h"

#include <QFontMetricsF>

#include <span>

namespace pesca {
namespace {

// Text wider than this wraps before it takes room from other columns.
constexpr double widestText = 105;
// A narrow table that filled the page would be hard to read across.
constexpr double mostStretch = 1.8;

double total(std::span<const PrintedColumn> columns, double PrintedColumn::*width) {
    double sum = 0;
    for (const PrintedColumn& column : columns)
        sum += column.*width;
    return sum;
}

PrintedColumn measureColumn(const ResultTable& table, std::size_t index) {
    const Column& spec = table.columns[index];
    const auto widthOf = [](const QString& text, const QFontMetricsF& metrics) {
        return metrics.horizontalAdvance(text.left(200)) / layoutUnitsPerPoint +
               2 * printedCellMargin + 1;
    };
    const QFontMetricsF bold(printedFont(lookOf(TextRole::HeaderCell).size, true));
    const QFontMetricsF plain(printedFont(lookOf(TextRole::Cell).size, false));
    PrintedColumn column{.cells = {spec.unit.heading(spec.label)}};
    for (const std::vector<Cell>& row : table.rows) {
        const QString text = displayText(spec, row.at(index));
        column.cells << text;
        column.wanted = std::max(column.wanted, widthOf(text, plain));
        if (std::holds_alternative<QString>(row[index]) && !text.isEmpty() && column.numeric)
            column.numeric = text.size() < 30 && parseTypedNumber(text).value.has_value();
    }
    const double heading = widthOf(column.cells.front(), bold);
    column.least = std::max(column.wanted, heading / 4.5);
    for (const QString& word : column.cells.front().split(' '))
        column.least = std::max(column.least, widthOf(word, bold));
    column.least = std::min(column.least, widestText);
    column.wanted = std::clamp(std::max(column.wanted, heading * 0.6), column.least + 1, 260.0);
    return column;
}

// The fewest leading columns that tell the rows apart, and three at most.
std::size_t namingColumns(const std::vector<PrintedColumn>& columns) {
    QStringList names = columns.front().cells;
    std::size_t count = 1;
    for (; count < std::min<std::size_t>(3, columns.size()) &&
           QStringList(names).removeDuplicates() > 0;
         ++count) {
        for (qsizetype row = 0; row < names.size(); ++row)
            names[row] += '\n' + columns[count].cells[row];
    }
    return count;
}

PrintedTable spreadOverPage(std::vector<PrintedColumn> columns) {
    const double least = total(columns, &PrintedColumn::least);
    const double wanted = total(columns, &PrintedColumn::wanted);
    const double share = (paper::textWidth - least) / (wanted - least);
    for (PrintedColumn& column : columns)
        column.width = share >= 1 ? column.wanted * std::min(mostStretch, paper::textWidth / wanted)
                                  : std::lerp(column.least, column.wanted, share);
    return {std::move(columns)};
}

} // namespace

double PrintedTable::width() const {
    return total(columns, &PrintedColumn::width);
}

QFont printedFont(double points, bool bold) {
    QFont font("Arial"); // or the system's substitute of the same widths
    font.setPixelSize(qRound(points * layoutUnitsPerPoint));
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

std::vector<PrintedTable> fitToPage(const ResultTable& table) {
    std::vector<PrintedColumn> columns;
    columns.reserve(table.columns.size());
    for (std::size_t index = 0; index < table.columns.size(); ++index)
        columns.push_back(measureColumn(table, index));
    if (columns.empty())
        return {};
    const std::size_t naming = namingColumns(columns);
    const auto widthFrom = [&](std::size_t first) {
        return total(std::span(columns).subspan(first), &PrintedColumn::least);
    };
    const double room = paper::textWidth - widthFrom(0) + widthFrom(naming);

    std::vector<PrintedTable> parts;
    std::size_t next = naming;
    do {
        // Parts of like width, so that the last is not a lone column.
        const double left = widthFrom(next);
        const double fairShare = left / std::max(1.0, std::ceil(left / room));
        std::vector chosen(columns.begin(), columns.begin() + std::ptrdiff_t(naming));
        for (double used = 0;
             next < columns.size() && used < fairShare && used + columns[next].least <= room;) {
            used += columns[next].least;
            chosen.push_back(columns[next++]);
        }
        parts.push_back(spreadOverPage(chosen));
    } while (next < columns.size());
    return parts;
}

} // namespace pesca
