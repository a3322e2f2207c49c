#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/table_layout.h"
#include "core/io/workbooks/workbook.h"

namespace pesca {
namespace {

void askOfNoRows(DataTable& table) {
    const auto first = std::ranges::find(table.leftOut, true, &LeftOutRow::heldData);
    if (first == table.leftOut.end())
        return table.ask(Tr::tr("There are no rows of numbers. The table needs a row of headers "
                                "with the numbers under it."));
    table.ask(Tr::tr("No row can be used. The first, in line %1, is left out because %2.")
                  .arg(QString::number(first->line), first->reason));
}

void checkOptionKeys(TableLayout& table) {
    const QStringList keys = textsOf(table.wanted, &WantedColumn::key);
    for (const auto* choices : {&table.options.columns, &table.options.units}) {
        for (const auto& choice : *choices) {
            if (!keys.contains(choice.first))
                table.askFirst({Tr::tr("No column “%1” is asked for here. These are: %2.")
                                    .arg(excerpt(choice.first), keys.join(", "))});
        }
    }
}

// A column may go unread only in a table by years whose others were all recognised.
void refuseUncalculated(TableLayout& table) {
    const bool readsOnlyKnown =
        table.has("year") && table.questions.empty() && table.options.columns.empty();
    for (const RawRow& row : table.rows) {
        for (int column = 0; column < int(row.cells.size()); ++column) {
            if (row.cells[column].text != uncalculatedCell.text ||
                (readsOnlyKnown && labelKindOf(table.headers[column]) == LabelKind::Other &&
                 !table.reads(column)))
                continue;
            return table.askFirst(
                {Tr::tr("Line %1: the formulas were never calculated. Open the file in "
                        "a spreadsheet and save it.")
                     .arg(row.line)});
        }
    }
}

// Zero for a sheet without rows, and most for one that has every column needed, and not only dates.
int suitability(const DataTable& table) {
    int found = 0;
    bool complete = true;
    for (const DataColumn& column : table.columns) {
        found += column.source ? 1 : 0;
        complete = complete && (column.source || column.wanted.need == Need::Optional);
    }
    if (table.rows.empty())
        return 0;
    return complete && std::ranges::any_of(table.columns, &DataColumn::isQuantity) ? 1000
                                                                                   : 1 + found;
}

bool isBlockChosen(const TableLayout& table) {
    const QString& choice = table.options.block;
    return choice.toInt() == table.block + 1 ||
           (choice.toInt() == 0 &&
            folded(table.blocks.value(table.block)).contains(folded(choice)));
}

Question askSheet(const QString& message, const QStringList& sheets) {
    return {message.arg(sheets.join(", ")), "--sheet " + Tr::tr("NAME")};
}

Question askBlock(const DataTable& table) {
    QStringList entries;
    for (const QString& title : table.blocks)
        entries << QString::number(entries.size() + 1) + ' ' + inQuotes(excerpt(title));
    return {Tr::tr("There are several blocks of data. Choose one of: %1.").arg(shortList(entries)),
            "--block N"};
}

// The question, if others suit as well as the best does.
std::optional<Question> rivalry(const std::vector<DataTable>& tables, const DataTable& best) {
    QStringList sheets;
    for (const DataTable& table : tables) {
        if (suitability(table) == suitability(best) && !table.rows.empty())
            sheets << inQuotes(excerpt(table.sheet));
    }
    const bool hasRivals = sheets.size() > 1;
    sheets.removeDuplicates();
    if (sheets.size() > 1)
        return askSheet(Tr::tr("Several sheets may hold the table. Choose one of: %1."), sheets);
    return hasRivals ? std::optional(askBlock(best)) : std::nullopt;
}

} // namespace

TableLayout examineLayout(TableLayout table) {
    if (table.rows.empty()) {
        for (const WantedColumn& each : table.wanted)
            table.columns.push_back({each});
    } else {
        chooseColumns(table);
        refuseUncalculated(table);
        readValues(table);
        poolSharedPeriods(table);
        noteUnusedColumns(table);
    }
    std::ranges::stable_sort(table.leftOut, {}, &LeftOutRow::line);
    if (table.rows.empty())
        askOfNoRows(table);
    checkOptionKeys(table);
    return table;
}

DataTable examineSheets(const TableSource& source, const std::vector<WantedColumn>& wanted,
                        const TableOptions& options,
                        const std::function<DataTable(TableLayout)>& examine) {
    TableLayout blank{{source.name}, wanted, options};
    if (options.sheet.isEmpty() && !source.sheets.empty() && source.sheets.back().readAlone) {
        const auto nameOf = [](const Sheet& sheet) { return inQuotes(excerpt(sheet.name)); };
        blank.askFirst(
            askSheet(Tr::tr("The workbook is too large to search. Choose one of its sheets: %1."),
                     textsOf(source.sheets, nameOf)));
        return blank;
    }
    std::vector<TableLayout> layouts = layOut(source, blank);
    const bool anyChosen = std::ranges::any_of(layouts, isBlockChosen);
    std::vector<DataTable> tables;
    std::map<std::pair<QString, int>, std::vector<LeftOutRow>> rowsOfBlocks;
    for (TableLayout& layout : layouts) {
        rowsOfBlocks[{layout.sheet, layout.block}] = std::move(layout.asOtherBlock);
        if (!anyChosen || isBlockChosen(layout))
            tables.push_back(examine(std::move(layout)));
    }
    DataTable& best = *std::ranges::max_element(tables, {}, suitability);
    const Question noBlock{
        Tr::tr("There is no block “%1”: the data are one table.").arg(excerpt(options.block))};
    if (!anyChosen)
        best.askFirst(best.blocks.isEmpty() ? noBlock : askBlock(best));
    else if (const std::optional<Question> question = rivalry(tables, best))
        best.askFirst(*question);
    for (const auto& [place, rows] : rowsOfBlocks) {
        if (place.first == best.sheet && place.second != best.block)
            best.leftOut.insert(best.leftOut.end(), rows.begin(), rows.end());
    }
    return std::move(best);
}

} // namespace pesca
