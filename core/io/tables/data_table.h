#pragma once

#include "core/io/tables/table_options.h"
#include "core/io/tables/table_source.h"
#include "core/io/tables/wanted_columns.h"

/// The one reader of users' tables:
///     const DataTable table = readTable(openTable(path), {wantedColumn(Quantity::Year),
///                                                         wantedColumn(Quantity::Catch)});
///     table.numbers("catch");   // in tonnes; show table.warnings() beside the result
namespace pesca {

struct DataColumn {
    WantedColumn wanted;
    /// Its place among the table's headers, if it was found.
    std::optional<int> source;
    /// The key of the unit in which the file has it; empty while in doubt, or if it has none.
    QString unit;
    /// The unit as the header words it, if it does: "miles de t".
    QString writtenUnit;
    /// In the wanted unit, one for each row kept. All are gaps if the column was not found.
    Series values;
    /// Of a price: so many of its currency to the US dollar.
    double exchangeRate = 1;
    /// For each row: the file gives no value, and no total makes up for it.
    std::vector<bool> lacks;

    /// It was found, and is no time.
    bool isQuantity() const { return source && !isTime(wanted.measure); }
    /// It was found, and the values of several zones add.
    bool adds() const { return source && wanted.pooling != Pooling::Mean; }
    bool isSurvey() const { return source && wanted.pooling == Pooling::Survey; }
    /// What turns the file's numbers into the wanted unit.
    double unitFactor() const;
};

struct LeftOutRow {
    int line = 0;
    QString text;
    QString reason;
    /// False for a title, comment or footnote.
    bool heldData = false;
    bool isOfOtherBlock = false;
    bool isProse = false;

    /// For a table that cannot do without the row.
    QString refusal() const;
};

/// What the user must choose or mend before the table can be used.
struct Question {
    QString message;
    /// The command-line option that answers it, if one does. The window has a box for each.
    QString option;
    /// Of the wanted column or the column of labels, if it is about one.
    QString key;
    /// The line and the column of the cell, if it is about one.
    std::optional<std::pair<int, int>> cell;
};

/// A column of zones, species or the like, by which rows can be chosen.
struct LabelColumn {
    /// As TableOptions::where names it.
    QString name;
    /// In order of appearance, before any row is filtered out.
    QStringList labels;
};

struct DataTable {
    QString name; ///< of the file, with the sheet if there are several
    QString sheet;
    /// Of every column in the file. A column without one has an empty text.
    QStringList headers;
    /// The file's rows of data and their lines, for the rows kept.
    std::vector<RawRow> rows;
    /// In the order wanted.
    std::vector<DataColumn> columns;
    std::vector<LeftOutRow> leftOut;
    /// What was assumed, in whole sentences.
    QStringList notes;
    std::vector<Question> questions;
    /// The titles of the tables in this sheet or text, if it has several; and this one's place.
    QStringList blocks;
    int block = 0;
    /// Those that tell apart the rows of one period, and those filtered by.
    std::vector<LabelColumn> labelColumns;
    /// The choices that apply to this table, whether or not they are in doubt.
    bool sharesPeriods = false;
    bool hasPeriodsAcross = false;
    bool isUnfolded = false;
    bool hasForeignPrices = false;
    std::vector<DateForm> dateForms;
    /// Cells and columns that could not be used, which may be why an analysis refuses the table.
    QStringList faults;

    int rowCount() const { return int(rows.size()); }
    int width() const { return int(headers.size()); }
    int line(int row) const { return rows[row].line; }
    /// An empty cell past the end of a row.
    const RawCell& cell(int row, int column) const { return rows[row].at(column); }
    /// Among the first so many columns of the file, those that pass the test.
    std::vector<int> columnsWhere(int most, const std::function<bool(int column)>& test) const;
    /// The column that a choice in TableOptions names: a header, or a number.
    std::optional<int> columnNamed(const QString& choice) const;
    /// The column's header, or else its number, for a message.
    QString columnName(int column) const;
    /// Their names, cut short where there are many. By default, of all.
    QString listOfColumns(const std::vector<int>& some = {}) const;

    /// Whether the column was wanted and found.
    bool has(const QString& key) const;
    /// Whether a wanted column is read from this one of the file.
    bool reads(int source) const;
    /// These three throw std::out_of_range for a key that was not wanted.
    const DataColumn& column(const QString& key) const;
    const Series& series(const QString& key) const { return column(key).values; }
    /// Of a column that was found.
    const QString& headerOf(const QString& key) const { return headers[*column(key).source]; }
    /// Of a column needed in every row.
    std::vector<double> numbers(const QString& key) const;

    /// The name without the folder.
    QString shortName() const;
    /// The notes and every row left out, in sentences.
    QStringList remarks(bool withProse = true) const;
    /// The same without the titles and footnotes, each naming the file.
    QStringList warnings() const;
    /// For the sources of a scenario that takes its values.
    QString origin() const;
    /// Without an option, no choice answers the question: the file must be mended.
    void ask(const QString& message, const QString& option = {}, const QString& key = {}) {
        questions.push_back({message, option, key});
    }
    /// Puts the question before those that may follow from it.
    void askFirst(const Question& question) { questions.insert(questions.begin(), question); }
    /// An error that names the file.
    InputError refusal(const QString& message, const QString& option = {}) const {
        return InputError(name + ": " + message, {.option = option});
    }
    /// Throws InputError with the first question, and the option that answers it.
    void requireAnswered() const;
    /// For an analysis to throw in place of its refusal: the faults come first, as its likely
    /// cause.
    InputError explained(const InputError& error) const;
};

/// For a preview: what is in doubt comes back in `questions`. Throws InputError past a limit.
DataTable examineTable(const TableSource& source, const std::vector<WantedColumn>& wanted,
                       const TableOptions& options = {});

/// Returns at least one row, or throws InputError naming the file, the line and the remedy.
DataTable readTable(const TableSource& source, const std::vector<WantedColumn>& wanted,
                    const TableOptions& options = {});

} // namespace pesca
