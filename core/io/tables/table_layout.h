#pragma once

#include "core/io/tables/data_table.h"

namespace pesca {

/// One sheet or text, with its header and its rows of data told from all else.
struct TableLayout {
    /// The name, sheet, headers, rows and those left out; no columns yet.
    DataTable table;
    /// Empty for a workbook.
    std::optional<Separator> separator;
    /// The titles, comments and footnotes.
    QStringList prose;

    int width() const { return int(table.headers.size()); }
    /// An empty cell past the end of a row.
    const RawCell& cell(int row, int column) const;
    /// The column's header, or else its number, for a message.
    QString columnName(int column) const;
};

/// The layout of the text, of the chosen sheet, or else of every sheet; never none.
/// Throws InputError for a sheet that does not exist, and past a limit.
std::vector<TableLayout> layOut(const TableSource& source, const TableOptions& options);

/// The row's cells in one line, cut to suit a message.
QString rowText(const RawRow& row, int longest = 80);
/// "2–5, 9", for lines or years. A long list is cut short.
QString lineList(QList<int> lines, int mostRuns = 200);

} // namespace pesca
