#include "app/cli/command.h"
#include "app/cli/table_options.h"
#include "core/common/tr.h"
#include "core/io/tables/column_times.h"
#include "core/io/tables/table_layout.h"

namespace pesca::cli {
namespace {

constexpr int mostColumnsListed = 200;

// Besides the known quantities, every other column of numbers is read as written.
DataTable examineEveryColumn(TableLayout table) {
    TableOptions& options = table.options;
    // A sum is a figure, and needs all its parts.
    table.feedsAnalysis = options.combine == Combine::Add;
    options.combine = options.combine.value_or(Combine::Keep);
    reshape(table);
    const DataTable known = examineLayout(table);
    // No quantity is needed here, so none is chosen among several columns that may hold it.
    for (const Question& question : known.questions) {
        if (question.option.startsWith("--column"))
            options.columns.emplace(question.key, TableOptions::noColumn);
    }
    for (int column = 0; column < std::min(table.width(), mostColumnsListed); ++column) {
        if (known.reads(column) || !holdsNumbers(table, column))
            continue;
        const QString number = columnNumber(column);
        const QString& header = table.headers[column];
        table.wanted.push_back(
            {.key = number, .label = header.isEmpty() ? number : header, .need = Need::Optional});
        options.columns[number] = number;
    }
    return examineLayout(table);
}

Output showTable(const Invocation& call) {
    const TableOptions options = tableOptions(call);
    DataTable table =
        examineSheets(openTable(call.file()), knownColumns(), options, examineEveryColumn);
    table.requireAnswered();
    std::erase_if(table.columns, [](const DataColumn& column) { return !column.source; });
    std::ranges::stable_sort(table.columns, {}, &DataColumn::source);
    ResultTable shown{.id = "table",
                      .title = table.shortName(),
                      .rows = std::vector<std::vector<Cell>>(table.rows.size())};
    QJsonArray columns;
    QStringList recognised;
    for (const DataColumn& column : table.columns) {
        const int source = column.source.value_or(0);
        const bool isKnown = !column.wanted.key.startsWith('#');
        const UnitChoice unit = unitOrFirst(column.wanted.measure, {});
        shown.columns.push_back({column.wanted.label,
                                 {isKnown && unit.key.isEmpty() ? column.writtenUnit : unit.label},
                                 isTime(column.wanted.measure) ? std::optional(0) : std::nullopt});
        for (int row = 0; row < table.rowCount(); ++row)
            shown.rows[row].push_back(toCell(column.values[row]));
        columns << QJsonObject{
            {"number", source + 1},
            {"header", table.headers[source]},
            {"key", isKnown ? column.wanted.key : QJsonValue()},
            {"unit", unit.key.isEmpty() ? QJsonValue() : unit.key},
            {"values", toJsonArray(column.values, [](auto value) { return toJson(value); })}};
        if (isKnown)
            recognised << column.wanted.key + " = " + table.headers[source];
    }
    QJsonArray leftOut;
    for (const LeftOutRow& row : table.leftOut)
        leftOut << QJsonObject{{"line", row.line}, {"text", row.text}, {"reason", row.reason}};
    return {
        {{"rows", table.rowCount()}, {"columns", columns}, {"left_out", leftOut}},
        {.findings = {recognised.isEmpty()
                          ? Tr::tr(
                                "No header was recognised. An analysis takes --column KEY=HEADER.")
                          : Tr::tr("Columns recognised: %1.").arg(recognised.join("; "))},
         .notes = table.remarks(),
         .tables = {shown}}};
}

} // namespace

Command tableCommand() {
    return {
        "table", {"DATA"}, Tr::tr("Show how a data file is read."), withTableOptions(), showTable};
}

} // namespace pesca::cli
