#include "core/import/length_survey/lengths_across.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/text_cells.h"
#include "core/io/workbooks/table_budget.h"

#include <QRegularExpression>

#include <span>

namespace pesca::length_survey {
namespace {

// Writes each class such as 8-8.5 or [80,85) as its middle, before lines are split or headers
// found. Where commas part the cells, a decimal comma needs quotes.
QString withMiddles(const QString& text, bool commasPart) {
    static const QString form =
        R"re((?m)(?:^|(")|[\t;,|]) *\K([\[(])?(\d{1,3}(?:(?(1)[.,]|%1)\d+)?) *)re"
        R"re((?:[-–—]|a|(?(2)[,;]|to)) *<?((?3))[\])\[]?(?=[\s;,|"]|[cm]m|$))re";
    static const std::array forms{QRegularExpression(form.arg("[.,]")),
                                  QRegularExpression(form.arg("\\."))};
    QString written;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : forms[int(commasPart)].globalMatch(text)) {
        const double low = match.captured(3).replace(',', '.').toDouble();
        const double high = match.captured(4).replace(',', '.').toDouble();
        if (high <= low || high > 2 * low + 10)
            continue;
        // An exponent proves neither decimal mark, where the class itself shows none.
        const QString ends = match.captured(3) + match.captured(4);
        const QString middle =
            QString::number((low + high) / 2).replace('.', ends.contains(',') ? ',' : '.');
        written +=
            text.mid(done, match.capturedStart() - done) +
            (commasPart || ends.toInt() == 0 ? middle : QString::number(5 * (low + high)) + "e-1");
        done = match.capturedEnd();
    }
    return written + text.mid(done);
}

// R writes the header 2.5 as X2.5.
RawCell asLength(RawCell cell) {
    static const QRegularExpression marks(R"(^[XL]_?(?=\d)|\s*[cm]m$)");
    cell.text.remove(marks);
    return cell;
}

bool holdsNumber(const RawCell& cell) {
    return readNumber(asLength(cell)).isNumber();
}

bool namesLength(const QString& text) {
    return ColumnNames(wantedColumn(Quantity::Length)).match(splitHeader(text)) > 0;
}

// They rise in even steps, with some absent.
bool isSeries(const std::vector<RawCell>& cells, std::size_t fewest) {
    std::vector<double> lengths;
    for (const RawCell& cell : cells) {
        if (const auto length = readNumber(asLength(cell)).value(DecimalMark::Point))
            lengths.push_back(*length);
    }
    std::size_t even = 0;
    for (std::size_t at = 2; at < lengths.size(); ++at)
        even += std::abs(lengths[at] - 2 * lengths[at - 1] + lengths[at - 2]) < 1e-6 ? 1 : 0;
    // Cruises may be headed by their years.
    return lengths.size() >= fewest && std::ranges::is_sorted(lengths) && lengths[0] > 0 &&
           lengths.back() < 1500 && 2 * even >= lengths.size() - 2;
}

// Numbered replicates make a series too, so the first column has its say.
bool hasLengthsAcross(std::span<const RawRow> rows) {
    const auto down = transformed(rows.subspan(1), [](const RawRow& row) { return row.at(0); });
    const bool isNamed = namesLength(rows.front().at(0).text);
    const bool countsDown = down.size() > 1 && down[0].text == "1" && down[1].text == "2";
    return isSeries(rows.front().cells, 4) &&
           !(isSeries(down, isNamed ? 2 : 4) && (isNamed || !countsDown));
}

std::optional<std::vector<RawRow>> turned(const std::vector<RawRow>& rows,
                                          std::optional<bool> isAcross, TableBudget budget) {
    const auto hasNumbers = [](const RawRow& row) {
        return !row.isComment && std::ranges::count_if(row.cells, holdsNumber) > 1;
    };
    const auto top = std::ranges::find_if(rows, hasNumbers);
    if (top == rows.end() || !(isAcross ? *isAcross : hasLengthsAcross({top, rows.end()})))
        return {};
    // Only words head labels, so that a blank or mistyped length is asked about.
    static const QRegularExpression words(R"(^\D+$)");
    std::size_t first = holdsNumber(top->at(0)) ? 0 : 1;
    while (first > 0 && top->at(first).text.contains(words))
        ++first;
    const auto labelOf = [&](const RawRow& row) {
        QStringList words;
        for (std::size_t column = 0; column < first; ++column)
            words << row.at(column).text;
        return words.join(' ').simplified();
    };
    const QString name = namesLength(labelOf(*top)) ? labelOf(*top) : Tr::tr("Length");
    const QString unit = top->at(first).text.endsWith("mm") ? " (mm)" : "";
    std::vector<RawRow> down(rows.begin(), top);
    for (RawRow& title : down)
        title.isComment = true;
    std::vector<const RawRow*> series;
    RawRow header{top->line, {{name + unit}}};
    for (auto row = top + 1; row != rows.end(); ++row) {
        if (!hasNumbers(*row))
            continue;
        series.push_back(&*row);
        const QString label = first > 0 ? labelOf(*row) : '#' + QString::number(row->line);
        const auto isUnseen = [](const RawCell& cell) { return cell.isHidden || !hasText(cell); };
        header.cells.push_back({.text = readNumber({label}).isNumber() ? '[' + label + ']' : label,
                                .isHidden = std::ranges::all_of(row->cells, isUnseen)});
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
        down.text = withMiddles(down.text, !down.text.contains(QRegularExpression("[\t;]\\d")));
        if (auto rows = turned(splitText(down, options).rows, options.unfolds, budget))
            down.sheets = {{.rows = std::move(*rows)}};
        return down;
    }
    for (Sheet& sheet : down.sheets) {
        for (RawRow& row : sheet.rows) {
            for (RawCell& cell : row.cells)
                cell.text = withMiddles(cell.text, false);
        }
        if (auto rows = turned(sheet.rows, options.unfolds, budget))
            sheet.rows = std::move(*rows);
    }
    return down;
}

} // namespace pesca::length_survey
