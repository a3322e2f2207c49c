#pragma once

#include "core/io/tables/data_table.h"
#include "core/io/workbooks/table_budget.h"

namespace pesca {

constexpr int mostColumnsSearched = 1000;

/// One block of a sheet or text, while it is being read.
struct TableLayout : DataTable {
    std::vector<WantedColumn> wanted;
    TableOptions options;
    /// Empty for a workbook.
    std::optional<Separator> separator;
    /// The titles, comments and footnotes.
    QStringList prose;
    /// Its rows as the other blocks of the sheet report them.
    std::vector<LeftOutRow> asOtherBlock;
    /// A figure will rest on the values, so a cell or row that is lost is a question, not a note.
    bool feedsAnalysis = false;
    /// By a column's key: the further columns that add to it, or the rates that convert it.
    std::multimap<QString, DataColumn> companions;

    TableBudget budget() const { return TableBudget(name, options.job); }
    /// "Line 8: " and the message, about that cell.
    Question aboutCell(int row, int column, const QString& message) const;
    /// Adds a note that may also explain a later refusal.
    void noteFault(const QString& note);
    /// Removes the rows that have a reason, from the values too. Those with a text go to `leftOut`.
    void dropRows(const std::map<int, QString>& reasons);
};

/// Examines each block of each sheet in question, and returns the one that has the columns. If
/// several do, it returns the first with a question. `examine` calls reshape and examineLayout.
DataTable examineSheets(const TableSource& source, const std::vector<WantedColumn>& wanted,
                        const TableOptions& options,
                        const std::function<DataTable(TableLayout)>& examine);

/// Takes a block that is reshaped through the steps that follow.
TableLayout examineLayout(TableLayout table);

// The steps of a reading, in order.

/// A copy of `blank` for each block of the text, of the chosen sheet, or else of every sheet; never
/// none. Throws InputError for a sheet that does not exist, and past a limit.
std::vector<TableLayout> layOut(const TableSource& source, const TableLayout& blank);
/// A block starts at another header, or where the same periods start again after a title or a
/// repeated header.
std::vector<TableLayout> layOutBlocks(std::vector<RawRow> rows, const TableLayout& blank);
/// Tells the header and the data of one block from what is neither.
void sortRows(std::vector<RawRow> rows, TableLayout& table);
/// Brings a table to a row for each period and a column for each quantity: it fills labels down,
/// filters the rows, unfolds periods that run across, and spreads quantities that run down.
void reshape(TableLayout& table);
/// Fills `columns` with the place and unit of each one wanted, but no values yet.
void chooseColumns(TableLayout& table);
/// Sets the unit of a column that was found: as chosen, or as its header, its cells' format or a
/// column of units states it. Otherwise it assumes one and says so, or asks.
void chooseUnit(TableLayout& table, DataColumn& column);
/// The numbers that stand for a gap in this column, besides the usual negative ones: those that
/// the file states, and in an index a row of nines far beyond its values. It notes those in use.
std::vector<double> missingCodesOf(TableLayout& table, const DataColumn& column);
/// Reads the values of the chosen columns, and moves the rows that cannot be used to `leftOut`.
void readValues(TableLayout& table);
/// Drops the totals, and finds what tells apart the rows of one period. Catches of zones, ports or
/// fleets add. For anything else it asks, unless the options say how to combine. Rows that only a
/// finer time or nothing tells apart are left to the analysis.
void poolSharedPeriods(TableLayout& table);
/// Where an optional quantity was not found, names the columns of numbers that were not used.
void noteUnusedColumns(TableLayout& table);

/// The decimal mark that the numbers prove, unless they prove both or neither.
std::optional<DecimalMark> provenMark(const std::vector<RawRow>& rows,
                                      std::optional<Separator> separator = {});
/// Asks what an ambiguous number such as 1,500 means.
void askDecimalMark(DataTable& table, int row, const RawCell& cell);

/// Why a total is left out.
QString reasonOfTotals();
/// The row's cells in one line, cut to suit a message.
QString rowText(const RawRow& row, int longest = 80);

} // namespace pesca
