#include "app/cli/command.h"
#include "app/cli/table_options.h"
#include "core/common/tr.h"
#include "core/io/tables/column_times.h"
#include "core/io/tables/reshaping.h"
#include "core/io/tables/sheet_choice.h"

namespace pesca::cli {
namespace {

constexpr int mostColumnsListed = 200;

// Besides the known quantities, every other column of numbers is read as written.
DataTable examineEveryColumn(TableLayout layout, TableOptions options) {
    std::vector<WantedColumn> wanted = knownColumns();
    // A sum is a figure, and needs all its parts.
    layout.feedsAnalysis = options.combine == Combine::Add;
    options.combine = options.combine.value_or(Combine::Keep);
    reshape(layout, wanted, options);
    const DataTable known = examineLayout(layout, wanted, options);
    // No quantity is needed here, so none is chosen among several columns that may hold it.
    for (const Question& question : known.questions) {
        if (question.topic == Question::Topic::Column)
            options.columns.emplace(question.key, TableOptions::noColumn);
    }
    for (int column = 0; column < std::min(layout.width(), mostColumnsListed); ++column) {
        if (std::ranges::count(known.columns, column, &DataColumn::source) > 0 ||
            !suitsMeasure(layout, column, Measure::AsWritten))
            continue;
        const QString number = '#' + QString::number(column + 1);
        const QString& header = layout.table.headers[column];
        wanted.push_back(
            {.key = number, .label = header.isEmpty() ? number : header, .need = Need::Optional});
        options.columns[number] = number;
    }
    return examineLayout(layout, wanted, options);
}

QString unitLabel(const DataColumn& column) {
    const std::vector<UnitChoice> choices = unitChoices(column.wanted.measure);
    if (column.wanted.key.startsWith('#'))
        return {};
    return choices.empty() ? column.writtenUnit : choices.front().label;
}

QJsonObject columnJson(const DataTable& table, const DataColumn& column, int source) {
    const std::vector<UnitChoice> choices = unitChoices(column.wanted.measure);
    return {{"number", source + 1},
            {"header", table.headers[source]},
            {"key", column.wanted.key.startsWith('#') ? QJsonValue() : column.wanted.key},
            {"unit", choices.empty() ? QJsonValue() : choices.front().key},
            {"values", toJsonArray(column.values, [](auto value) { return toJson(value); })}};
}

Output showTable(const Invocation& call) {
    const TableOptions options = tableOptions(call);
    DataTable table =
        examineSheets(openTable(call.file()), options, [&](const TableLayout& layout) {
            return examineEveryColumn(layout, options);
        });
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
        const bool whole = isTime(column.wanted.measure);
        shown.columns.push_back(
            {column.wanted.label, {unitLabel(column)}, whole ? std::optional(0) : std::nullopt});
        for (int row = 0; row < table.rowCount(); ++row)
            shown.rows[row].push_back(toCell(column.values[row]));
        columns << columnJson(table, column, source);
        if (!column.wanted.key.startsWith('#'))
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
