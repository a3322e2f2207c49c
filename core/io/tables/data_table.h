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
    enum class Topic {
        Sheet,
        DecimalMark,
        Column,
        Unit,
        Content,
        Block,
        Rows,
        Dates,
        ExchangeRate
    };

    Topic topic = Topic::Content;
    QString key; ///< of the wanted column, if it is about one
    QString message;
    /// The command-line option that answers it, if one does.
    QString option;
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
    int line(int row) const { return rows[row].line; }
    /// Whether the column was wanted and found.
    bool has(const QString& key) const;
    /// Whether a wanted column is read from this one of the file.
    bool reads(int source) const;
    /// These three throw std::out_of_range for a key that was not wanted.
    const DataColumn& column(const QString& key) const;
    const Series& series(const QString& key) const { return column(key).values; }
    /// Of a column needed in every row.
    std::vector<double> numbers(const QString& key) const;

    /// The name without the folder.
    QString shortName() const;
    /// The notes and every row left out, in sentences.
    QStringList remarks(bool withProse = true) const;
    /// The same without the titles and footnotes, each naming the file.
    QStringList warnings() const;
    /// Adds a question that no choice answers: the file must be mended.
    void ask(const QString& message) { questions.push_back({.message = message}); }
    /// Throws InputError with the first question, and the option that answers it.
    void requireAnswered() const;
    /// For an analysis to throw in place of its refusal: the faults come first, as its likely
    /// cause.
    InputError explained(const InputError& refusal) const;
};

/// For a preview: what is in doubt comes back in `questions`. Throws InputError past a limit.
DataTable examineTable(const TableSource& source, const std::vector<WantedColumn>& wanted,
                       const TableOptions& options = {});

/// Returns at least one row, or throws InputError naming the file, the line and the remedy.
DataTable readTable(const TableSource& source, const std::vector<WantedColumn>& wanted,
                    const TableOptions& options = {});

} // namespace pesca
