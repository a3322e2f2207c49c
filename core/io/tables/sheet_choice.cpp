#include "core/io/tables/sheet_choice.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/io/tables/column_choice.h"
#include "core/io/tables/column_values.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/reshaping.h"
#include "core/io/tables/shared_periods.h"
#include "core/io/workbooks/workbook.h"

namespace pesca {
namespace {

Question noRowsQuestion(const DataTable& table) {
    const auto first = std::ranges::find(table.leftOut, true, &LeftOutRow::heldData);
    if (first == table.leftOut.end())
        return {.message = Tr::tr("There are no rows of numbers. The table needs a row of headers "
                                  "with the numbers under it.")};
    return {.message = Tr::tr("No row can be used. The first, in line %1, is left out because %2.")
                           .arg(QString::number(first->line), first->reason)};
}

void checkOptionKeys(DataTable& table, const TableOptions& options) {
    const auto keys = textsOf(table.columns, [](const auto& column) { return column.wanted.key; });
    for (const auto* choices : {&options.columns, &options.units}) {
        for (const auto& choice : *choices) {
            if (!keys.contains(choice.first))
                table.questions.insert(
                    table.questions.begin(),
                    {.message = Tr::tr("No column “%1” is asked for here. These are: %2.")
                                    .arg(excerpt(choice.first), keys.join(", "))});
        }
    }
}

// A column may go unread only in a table by years whose others were all recognised.
void refuseUncalculated(DataTable& table, const TableOptions& options) {
    const bool readsOnlyKnown =
        table.has("year") && table.questions.empty() && options.columns.empty();
    for (const RawRow& row : table.rows) {
        for (int column = 0; column < int(row.cells.size()); ++column) {
            if (row.cells[column].text != uncalculatedCell.text ||
                (readsOnlyKnown && labelKindOf(table.headers[column]) == LabelKind::Other &&
                 !table.reads(column)))
                continue;
            table.questions.insert(
                table.questions.begin(),
                {.message = Tr::tr("Line %1: the formulas were never calculated. Open the file in "
                                   "a spreadsheet and save it.")
                                .arg(row.line)});
            return;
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

bool isBlockChosen(const DataTable& table, const QString& choice) {
    return choice.toInt() == table.block + 1 ||
           (choice.toInt() == 0 &&
            folded(table.blocks.value(table.block)).contains(folded(choice)));
}

Question askSheet(const QString& message) {
    return {
        .topic = Question::Topic::Sheet, .message = message, .option = "--sheet " + Tr::tr("NAME")};
}

Question askBlock(const DataTable& table) {
    QStringList entries;
    for (const QString& title : table.blocks)
        entries << QString::number(entries.size() + 1) + ' ' + inQuotes(excerpt(title));
    return {
        .topic = Question::Topic::Block,
        .message =
            Tr::tr("There are several blocks of data. Choose one of: %1.").arg(shortList(entries)),
        .option = "--block N"};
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
        return askSheet(
            Tr::tr("Several sheets may hold the table. Choose one of: %1.").arg(sheets.join(", ")));
    return hasRivals ? std::optional(askBlock(best)) : std::nullopt;
}

} // namespace

DataTable examineLayout(TableLayout layout, const std::vector<WantedColumn>& wanted,
                        const TableOptions& options) {
    DataTable& table = layout.table;
    reshape(layout, wanted, options);
    if (table.rows.empty()) {
        for (const WantedColumn& each : wanted)
            table.columns.push_back({each});
    } else {
        chooseColumns(layout, wanted, options);
        refuseUncalculated(table, options);
        readValues(layout, options);
        poolSharedPeriods(layout, options);
        noteUnusedColumns(layout, options);
    }
    std::ranges::stable_sort(table.leftOut, {}, &LeftOutRow::line);
    if (table.rows.empty())
        table.questions.push_back(noRowsQuestion(table));
    checkOptionKeys(table, options);
    return std::move(table);
}

DataTable examineSheets(const TableSource& source, const TableOptions& options,
                        const std::function<DataTable(TableLayout)>& examine) {
    if (options.sheet.isEmpty() && !source.sheets.empty() && source.sheets.back().readAlone)
        return {.name = source.name,
                .questions = {askSheet(
                    Tr::tr("The workbook is too large to search. Choose one of its sheets: %1.")
                        .arg(textsOf(source.sheets, [](const Sheet& sheet) {
                                 return inQuotes(excerpt(sheet.name));
                             }).join(", ")))}};
    std::vector<TableLayout> layouts = layOut(source, options);
    const bool anyChosen = std::ranges::any_of(layouts, [&](const TableLayout& layout) {
        return isBlockChosen(layout.table, options.block);
    });
    std::vector<DataTable> tables;
    std::map<std::pair<QString, int>, std::vector<LeftOutRow>> rowsOfBlocks;
    for (TableLayout& layout : layouts) {
        rowsOfBlocks[{layout.table.sheet, layout.table.block}] = std::move(layout.asOtherBlock);
        if (!anyChosen || isBlockChosen(layout.table, options.block))
            tables.push_back(examine(std::move(layout)));
    }
    DataTable& best = *std::ranges::max_element(tables, {}, suitability);
    if (!anyChosen)
        best.questions.insert(
            best.questions.begin(),
            best.blocks.isEmpty()
                ? Question{.message = Tr::tr("There is no block “%1”: the data are one table.")
                                          .arg(excerpt(options.block))}
                : askBlock(best));
    else if (const std::optional<Question> question = rivalry(tables, best))
        best.questions.insert(best.questions.begin(), *question);
    for (const auto& [place, rows] : rowsOfBlocks) {
        if (place.first == best.sheet && place.second != best.block)
            best.leftOut.insert(best.leftOut.end(), rows.begin(), rows.end());
    }
    return std::move(best);
}

} // namespace pesca
