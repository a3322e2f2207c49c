#include "app/commands/calibration/tool_flags.h"

#include "core/common/spelling.h"
#include "core/fields/field_tree.h"
#include "core/io/files.h"
#include "core/tradeoff/plausibility.h"
#include "ui/results/calibration/matlab_tool.h"

namespace pesca::cli {
namespace {

using calibration::QOrigin;
using matlab::Answers;

Answers answersOption(const Invocation& call) {
    Answers answers;
    for (const QString& entry : call.values("value")) {
        const QString name = entry.section('=', 0, 0).trimmed();
        if (!matlab::parameterNames().contains(name) || !entry.contains('='))
            throw InputError(Tr::tr("--value %1: write NAME=VALUE, with one of these names: %2.")
                                 .arg(excerpt(entry), matlab::parameterNames().join(", ")));
        answers.values[name] = matlab::readValue(entry.section('=', 1));
    }
    call.requireWith({"q-autocorrelation"}, "q-cv");
    ToolFlags flags(call);
    declareQ(flags, call.has("q-table") ? QOrigin::Table : QOrigin::Random, answers);
    return answers;
}

QStringList unreadLines(const matlab::Import& import) {
    QStringList lines;
    for (const matlab::UnreadLine& unread : import.unread)
        lines << Tr::tr("%1, line %2: %3")
                     .arg(import.fileName, QString::number(unread.line),
                          inQuotes(unread.text) + ". " + unread.reason);
    return lines;
}

[[noreturn]] void askForValues(const matlab::Import& import) {
    QStringList lines{Tr::tr("%1 cannot be imported without these values:").arg(import.fileName)};
    for (const matlab::NeededValue& needed : import.needed) {
        lines << "  " + needed.name + ": " + needed.meaning + ". " + needed.reason + ' ' +
                     (needed.name == "Q"
                          ? Tr::tr("Give a table with --q-table DATA, or a random Q "
                                   "with --q-cv CV.")
                          : Tr::tr("Give it with --value %1=VALUE.").arg(needed.name));
    }
    if (!import.unread.empty())
        lines << Tr::tr("These lines could not be read:") << unreadLines(import);
    throw InputError(lines.join('\n'));
}

ResultTable importedValues(const AnyScenario& scenario) {
    ResultTable table{.id = "parameters",
                      .title = Tr::tr("Imported parameters"),
                      .columns = {{Tr::tr("Parameter")}, {Tr::tr("Value")}}};
    const QStringList groups{"stock", "growth", "mortality", "recruitment", "economy"};
    for (const Field& field : describeFields(scenario).allFields()) {
        const auto* number = std::get_if<double>(&field.value);
        if (number != nullptr && groups.contains(field.path.section('.', 0, 0)))
            table.rows.push_back(
                {field.spec.unit.heading(field.spec.label), *number / field.spec.unit.scale});
    }
    return table;
}

Output runImport(const Invocation& call) {
    const matlab::Import import =
        matlab::importParams(readTextFile(call.file()), call.file(), answersOption(call), call.job);
    if (!import.scenario)
        askForValues(import);
    AnyScenario scenario = *import.scenario;
    if (call.has("set"))
        scenario = parseScenario(scenarioText(scenario), call.file(), call.overrides());
    call.refuseUnitSlips(scenario);
    QJsonArray unread;
    for (const matlab::UnreadLine& line : import.unread)
        unread << QJsonObject{{"line", line.line}, {"text", line.text}, {"reason", line.reason}};
    Presentation presentation{.notes = unreadLines(import) + import.warnings,
                              .tables = {importedValues(scenario)}};
    presentation.findings << import.assumptions;
    presentation.notes << checkPlausibility(scenario.as<tradeoff::Scenario>());
    Output output{{{"kind", scenario.kind()}, {"unread", unread}}, presentation};
    if (call.has("output"))
        output.scenarios.emplace("output", scenario);
    else
        output.presentation.findings
            << Tr::tr("Nothing was saved. Add --output OUT.pesca to save it.");
    return output;
}

} // namespace

Command importCommand() {
    ToolFlags flags;
    flags.options = {{"output", "OUT.pesca", Tr::tr("Where to save the scenario.")},
                     {"value", "NAME=VALUE",
                      Tr::tr("Give a variable of the file, as in z0=0.45. It may be repeated.")}};
    Answers none;
    declareQ(flags, QOrigin::Unanswered, none);
    return {"import",
            {"PESCA_params.m"},
            Tr::tr("Turn the parameters of the MATLAB model PESCA 1.1 into a scenario."),
            flags.options,
            runImport};
}

} // namespace pesca::cli
