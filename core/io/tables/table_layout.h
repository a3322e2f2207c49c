#pragma once

#include "core/io/tables/data_table.h"

namespace pesca {

constexpr int mostColumnsSearched = 1000;

/// One sheet or text, with its header and its rows of data told from all else.
struct TableLayout {
    /// The name, sheet, headers, rows and those left out; no columns yet.
    DataTable table;
    /// Empty for a workbook.
    std::optional<Separator> separator;
    /// The titles, comments and footnotes.
    QStringList prose;
    /// Its rows as the other blocks of the sheet report them.
    std::vector<LeftOutRow> asOtherBlock;
    bool isReshaped = false;
    /// A figure will rest on the values, so a cell or row that is lost is a question, not a note.
    bool feedsAnalysis = false;
    /// By a column's key: the further columns that add to it, or the rates that convert it.
    std::multimap<QString, DataColumn> companions;

    int width() const { return int(table.headers.size()); }
    /// An empty cell past the end of a row.
    const RawCell& cell(int row, int column) const { return table.rows[row].at(column); }
    /// The column's header, or else its number, for a message.
    QString columnName(int column) const;
    /// The column that a choice in TableOptions names: a header, or a number.
    std::optional<int> columnNamed(const QString& choice) const;
    /// Their names, cut short where there are many. By default, of all.
    QString listOfColumns(const std::vector<int>& columns = {}) const;
    /// "Line 8: " and the message, about that cell.
    Question askAboutCell(int row, int column, const QString& message) const;
};

/// The layout of each block of the text, of the chosen sheet, or else of every sheet; never none.
/// Throws InputError for a sheet that does not exist, and past a limit.
std::vector<TableLayout> layOut(const TableSource& source, const TableOptions& options);

/// Adds a note that may also explain a later refusal.
void noteFault(DataTable& table, const QString& note);

/// The row's cells in one line, cut to suit a message.
QString rowText(const RawRow& row, int longest = 80);

} // namespace pesca
