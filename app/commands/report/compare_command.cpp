#include "app/cli/command.h"

#include "core/common/tr.h"
#include "core/fields/field_tree.h"
#include "ui/results/comparison/comparison_tables.h"

#include <QFileInfo>

namespace pesca::cli {
namespace {

struct ValueAsJson {
    QJsonValue operator()(std::monostate) const { return {}; }
    QJsonValue operator()(double number) const { return number; }
    QJsonValue operator()(bool flag) const { return flag; }
    QJsonValue operator()(const QString& text) const { return text; }
    QJsonValue operator()(const QStringList& texts) const { return toJsonArray(texts); }
    QJsonValue operator()(const Series& series) const {
        return toJsonArray(series, [](std::optional<double> value) { return toJson(value); });
    }
    QJsonValue operator()(const NumberTable& table) const {
        return QJsonArray{table.rows(), table.columns()};
    }
};

QJsonObject changeJson(const ValueChange& change) {
    return {{"key", change.field.path},
            {"before", std::visit(ValueAsJson(), change.own)},
            {"after", std::visit(ValueAsJson(), change.other)}};
}

QJsonObject differenceJson(const WeighedDifference& difference) {
    const auto [own, other] = differenceSides(difference);
    QJsonObject json{{"before", own}, {"after", other}};
    // The first value of an entry is its name.
    if (difference.changes.size() == 1 || difference.kind != Difference::Kind::Values ||
        difference.changes.front().field.path == difference.key)
        json = changeJson(difference.changes.front());
    QJsonObject effects;
    for (const auto& [key, effect] : difference.effects)
        effects[key] = std::visit(ValueAsJson(), effect);
    std::vector<ValueChange> values = difference.changes;
    values.insert(values.end(), difference.ofFit.begin(), difference.ofFit.end());
    json["key"] = difference.key;
    json["name"] = differenceName(difference);
    json["values"] = toJsonArray(values, changeJson);
    json["effects"] = effects;
    json["remark"] = difference.remark.isEmpty() ? QJsonValue() : difference.remark;
    return json;
}

// The table is too wide for a terminal, so each row becomes a few lines.
QStringList rowsAsLines(const ResultTable& table) {
    QStringList lines;
    for (const std::vector<Cell>& row : table.rows) {
        const auto text = [&](std::size_t index) {
            return displayText(table.columns[index], row[index]);
        };
        lines << (text(1).isEmpty() ? text(0)
                                    : QString("%1: %2 → %3").arg(text(0), text(1), text(2)));
        for (std::size_t index = 3; index < row.size(); ++index) {
            if (const Column& column = table.columns[index];
                row[index] != Cell() && text(index) != displayText(column, 0.0))
                lines << QString("  %1: %2 %3").arg(column.label, text(index), column.unit.label);
        }
    }
    return lines << table.note;
}

Output runCompare(const Invocation& call) {
    const Invocation first = call.onFile(call.operands.front());
    ViewedScenario own{loadScenario(first.file())};
    const Baseline other = loadBaseline(call.file(), own.scenario, call.overrides());
    for (const auto& [on, scenario] : {std::pair(first, own.scenario), {call, other.scenario}}) {
        on.refuseOverwritingTablesOf(scenario);
        on.refuseUnitSlips(scenario);
    }
    if (const QStringList names = environmentNames(own.scenario); !names.isEmpty())
        own.environment = call.environment(names).value_or(0);
    const Comparison comparison =
        weighDifferences(listDifferences(own.scenario, other), own, other, call.job);

    ResultTable table = differencesTable(comparison, other);
    table.columns[1].label = QFileInfo(first.file()).fileName();
    QJsonObject figures;
    ResultTable summary{.columns = {{Tr::tr("Quantity")}, {"FILE"}, {"OTHER"}}};
    for (const KeyFigure& figure : comparison.answer.figures) {
        KeyFigure twin = figure;
        twin.value = figure.before.value_or(Cell());
        summary.rows.push_back(
            {figure.label, figure.valueText() + ' ' + figure.unitText(), twin.valueText()});
        figures[figure.key] =
            QJsonObject{{"before", std::visit(ValueAsJson(), figure.value)},
                        {"after", std::visit(ValueAsJson(), figure.before.value_or(Cell()))}};
    }
    return {.json = {{"differences", toJsonArray(comparison.differences, differenceJson)},
                     {"figures", figures}},
            .presentation = {.findings = rowsAsLines(table),
                             .notes = Notes() << comparison.failure << other.note,
                             .tables = {table}},
            .about = own.scenario.about(),
            .summary = {summary}};
}

} // namespace

Command compareCommand() {
    return {.name = "compare",
            .operands = {"FILE", "OTHER"},
            .summary = Tr::tr("List what differs in OTHER, with its effect on FILE's key figures. "
                              "--set changes OTHER."),
            .run = runCompare};
}

} // namespace pesca::cli
