#include "core/io/tables/sheet_choice.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/io/tables/column_values.h"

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

// Zero for a sheet without rows, and most for one that has every column needed.
int suitability(const DataTable& table) {
    int found = 0;
    bool complete = true;
    for (const DataColumn& column : table.columns) {
        found += column.source ? 1 : 0;
        complete = complete && (column.source || column.wanted.need == Need::Optional);
    }
    if (table.rows.empty())
        return 0;
    return complete && found > 0 ? 1000 : 1 + found;
}

} // namespace

DataTable examineLayout(TableLayout layout, const std::vector<WantedColumn>& wanted,
                        const TableOptions& options) {
    DataTable& table = layout.table;
    if (table.rows.empty()) {
        for (const WantedColumn& each : wanted)
            table.columns.push_back({each});
    } else {
        chooseColumns(layout, wanted, options);
        readValues(layout, options);
    }
    if (table.rows.empty())
        table.questions.push_back(noRowsQuestion(table));
    checkOptionKeys(table, options);
    return std::move(table);
}

DataTable examineSheets(const TableSource& source, const TableOptions& options,
                        const std::function<DataTable(TableLayout)>& examine) {
    std::vector<DataTable> tables;
    for (TableLayout& layout : layOut(source, options))
        tables.push_back(examine(std::move(layout)));
    DataTable& best = *std::ranges::max_element(tables, {}, suitability);
    QStringList rivals;
    for (const DataTable& table : tables) {
        if (suitability(table) == suitability(best) && !table.rows.empty())
            rivals << inQuotes(excerpt(table.sheet));
    }
    if (rivals.size() > 1)
        best.questions.insert(
            best.questions.begin(),
            {.topic = Question::Topic::Sheet,
             .message = Tr::tr("Several sheets may hold the table. Choose one of: %1.")
                            .arg(rivals.join(", ")),
             .option = "--sheet " + Tr::tr("NAME")});
    else if (tables.size() > 1)
        best.notes.prepend(Tr::tr("The other sheets lack the columns, and are not read."));
    return std::move(best);
}

} // namespace pesca
