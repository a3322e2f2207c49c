#include "app/cli/command.h"

#include "app/cli/table_options.h"
#include "app/commands/surplus/surplus_input.h"
#include "app/commands/surplus/surplus_json.h"
#include "core/common/tr.h"
#include "core/fields/field_tree.h"
#include "core/io/files.h"
#include "ui/results/surplus/presentations.h"

namespace pesca::cli {
namespace {

using namespace surplus;

Output runOwnMethod(const Scenario& scenario, const Job& job) {
    // The retrospective's fits take longer than a posterior, and less than a bootstrap.
    const double split = scenario.method == Method::StateSpace ? 0.2 : 1;
    const Assessment fit = assess(scenario, job.part(0, split));
    Output output{fitJson(fit), presentFit(fit), scenario.about};
    for (const char* study : {"status", "retrospective", "projection"})
        output.json[study] = QJsonValue();
    if (fit.equilibrium || !fit.hasMsy())
        return output;
    const StockStatus status = stockStatus(fit, job.quiet());
    const Retrospective peels = retrospective(fit, job.part(split, 1));
    const Projection projection = project(fit, job.quiet());
    appendPresentation(output.presentation, presentStatus(fit, status));
    appendPresentation(output.presentation, presentRetrospective(fit, peels));
    appendPresentation(output.presentation, presentProjection(fit, projection));
    output.json["status"] = statusJson(fit, status);
    output.json["retrospective"] = retrospectiveJson(peels);
    output.json["projection"] = projectionJson(fit, projection);
    return output;
}

Output runComparing(const Scenario& scenario, const Job& job) {
    Output output = runOwnMethod(scenario, job.part(0, 0.3));
    const std::vector<ComparedFit> all = compareMethods(scenario, job.part(0.3, 1));
    // First, so that it is what --table and --chart write.
    const Presentation own = std::exchange(output.presentation, presentComparison(scenario, all));
    appendPresentation(output.presentation, own);
    output.json["comparison"] = toJsonArray(all, comparedJson);
    return output;
}

// The fit would otherwise go on without an index that was asked for.
void requireIndicesUsable(Scenario scenario) {
    scenario.model = Model::Schaefer;
    std::vector<LeftOutValues> leftOut;
    designOf(scenario, leftOut);
    for (const LeftOutValues& values : leftOut) {
        if (values.reason == LeftOutValues::Reason::TooFew && values.index != "CPUE")
            throw InputError(Tr::tr("“%1” has fewer than two usable values in the years of the "
                                    "catches. Check its years, or leave it out.")
                                 .arg(values.index),
                             {.option = "--index"});
    }
}

Output runSurplus(const Invocation& call) {
    QStringList readingWarnings;
    const Scenario scenario = readSurplusInput(call, readingWarnings);
    try {
        if (call.has("index") || call.has("index-file"))
            requireIndicesUsable(scenario);
        Output output = (call.has("compare") ? runComparing : runOwnMethod)(scenario, call.job);
        output.presentation.notes = Notes(readingWarnings) << output.presentation.notes;
        output.idlePaths =
            pathsNotAffecting(call.has("compare") ? everyResult : result::ownMethod, scenario);
        return output;
    } catch (const InputError& error) {
        // A row that was left out is often why the fit lacks a year.
        readingWarnings.prepend(displayPath(call.file()) + ": " + error.message());
        throw InputError(readingWarnings.join('\n'), error.remedy());
    }
}

} // namespace

Command surplusCommand() {
    Command command{
        .name = "surplus",
        .operands = {"FILE"},
        .summary = Tr::tr("Maximum sustainable yield, from a scenario or from a table with a "
                          "year and two of catch, effort and CPUE."),
        .options = withTableOptions(
            {{"model", "NAME",
              Tr::tr("schaefer (the default for a table), fox or "
                     "pella-tomlinson.")},
             {"method", "NAME",
              Tr::tr("dynamic (the default for a table), state-space or equilibrium.")},
             {"index", "HEADER",
              Tr::tr("A column to fit as an abundance index by the state-space method, in "
                     "place of CPUE; or one of a scenario's indices. It may be repeated.")},
             {"compare", {}, Tr::tr("Also fit every other model and method.")}}),
        .run = runSurplus};
    addSecondTable(
        command.options, "index-file",
        Tr::tr("A second table, whose indices are added. If it has several, --index names them."));
    return command;
}

} // namespace pesca::cli
