#include "app/cli/command.h"

#include "app/cli/table_options.h"
#include "app/commands/surplus/surplus_json.h"
#include "core/common/tr.h"
#include "core/io/files.h"
#include "core/surplus/data_import.h"
#include "ui/results/surplus/presentations.h"

#include <QRegularExpression>

namespace pesca::cli {
namespace {

// --model and --method are short for --set.
void addChoiceOverride(Invocation& call, const QString& option,
                       const std::vector<Option>& choices) {
    if (!call.has(option))
        return;
    const Field field{.type = FieldType::Choice, .value = call.text(option), .options = choices};
    if (const auto message = checkValue(field))
        throw InputError("--" + option + ": " + *message);
    call.options["set"] << option + '=' + call.text(option);
}

// By content too, since a mailed scenario may have lost its extension.
bool isScenarioFile(const QString& path) {
    static const QRegularExpression kindKey(R"(^\s*kind\s*=)", QRegularExpression::MultilineOption);
    return path.endsWith(".pesca", Qt::CaseInsensitive) ||
           kindKey.match(QString::fromLatin1(readFile(path).left(4096))).hasMatch();
}

surplus::Scenario readSurplusInput(Invocation call, QStringList& warnings) {
    if (call.text("model") == "pella-tomlinson" && !call.has("method"))
        call.options["set"].prepend("method=dynamic");
    addChoiceOverride(call, "model", surplus::modelOptions());
    addChoiceOverride(call, "method", surplus::methodOptions());
    if (isScenarioFile(call.file()))
        return call.scenario<surplus::Scenario>();
    const DataTable table = readTable(call, surplus::wantedDataColumns());
    warnings = table.warnings();
    const QString text = scenarioText(surplus::withImportedData({}, table));
    return parseScenario(text, call.file(), call.overrides()).scenario.as<surplus::Scenario>();
}

void addBiomassStudies(Output& output, const surplus::Assessment& assessment, const Job& job) {
    const surplus::StockStatus status = stockStatus(assessment, job);
    const surplus::Retrospective peels = retrospective(assessment, job);
    const surplus::Projection projection = project(assessment, job);
    appendPresentation(output.presentation, presentStatus(assessment, status));
    appendPresentation(output.presentation, presentRetrospective(assessment, peels));
    appendPresentation(output.presentation, presentProjection(assessment, projection));
    output.json["status"] = statusJson(assessment, status);
    output.json["retrospective"] = retrospectiveJson(peels);
    output.json["projection"] = projectionJson(assessment, projection);
}

Output runSurplusStudies(const surplus::Scenario& scenario, bool compares, const Job& job) {
    const double split = compares ? 0.2 : 1;
    const surplus::Assessment assessment = assess(scenario, job.part(0, split));
    Output output{assessmentJson(assessment), presentFit(assessment), scenario.about};
    if (assessment.dynamic() != nullptr && assessment.optimum)
        addBiomassStudies(output, assessment, job.quiet());
    if (compares) {
        const auto fits = compareMethods(scenario, job.part(split, 1));
        // First, so that it is what --table and --chart write.
        Presentation comparison = presentComparison(fits);
        appendPresentation(comparison, output.presentation);
        output.presentation = comparison;
        output.json["comparison"] = comparisonJson(fits);
    }
    return output;
}

QStringList unusedKeys(const surplus::Scenario& scenario, bool compares) {
    QStringList keys;
    if (scenario.method == surplus::Method::Equilibrium)
        keys << "projection"
             << "retrospective";
    if (scenario.model != surplus::Model::PellaTomlinson && !compares)
        keys << "dynamic.shape";
    return keys;
}

Output runSurplus(const Invocation& call) {
    QStringList readingWarnings;
    const surplus::Scenario scenario = readSurplusInput(call, readingWarnings);
    try {
        Output output = runSurplusStudies(scenario, call.has("compare"), call.job);
        output.presentation.notes = Notes(readingWarnings) << output.presentation.notes;
        output.unusedKeys = unusedKeys(scenario, call.has("compare"));
        return output;
    } catch (const InputError& error) {
        // A row that was left out is often why the fit lacks a year.
        readingWarnings.prepend(displayPath(call.file()) + ": " + error.message());
        throw InputError(readingWarnings.join('\n'));
    }
}

} // namespace

std::vector<Command> surplusCommands() {
    return {{.name = "surplus",
             .operands = {"FILE"},
             .summary = Tr::tr("Maximum sustainable yield, from a scenario or from a table with a "
                               "year and two of catch, effort and CPUE."),
             .options = withTableOptions(
                 {{"model", "NAME",
                   Tr::tr("schaefer (the default for a table), fox or "
                          "pella-tomlinson.")},
                  {"method", "NAME", Tr::tr("equilibrium (the default for a table) or dynamic.")},
                  {"compare", {}, Tr::tr("Also fit every other model and method.")}}),
             .run = runSurplus}};
}

} // namespace pesca::cli
