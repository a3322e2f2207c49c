#include "app/cli/command.h"
#include "app/cli/table_options.h"
#include "core/common/tr.h"
#include "core/fields/field_edits.h"
#include "core/import/climate/index_reader.h"
#include "ui/results/climate/climate_presentation.h"

namespace pesca::cli {
namespace {

ClimateOptions climateOptions(const Invocation& call) {
    return {.values = ClimateValues(
                optionAmong(call, "values", {"detect", "anomalies", "temperatures"}).value_or(0)),
            .baseline = yearsOption(call, "baseline"),
            .years = yearsOption(call),
            .reversed = call.has("reverse"),
            .keepsSign = call.has("keep-sign")};
}

ClimateMapping climateMapping(const Invocation& call) {
    const ClimateMapping usual;
    const auto use =
        ClimateUse(optionAmong(call, "use", {"blocks", "replay", "lognormal"}).value_or(0));
    const auto blockSeasons = use == ClimateUse::Blocks
                                  ? call.integer("block-seasons", {1, limits::timeSteps})
                                  : std::nullopt;
    return {use, call.number("cv", ClimateMapping::cvRange).value_or(usual.cv),
            blockSeasons.value_or(usual.blockSeasons)};
}

QJsonObject climateJson(const ClimateIndex& index, const ClimateMapping& mapping) {
    const std::vector<double> q = climateQ(index, mapping.cv);
    QJsonArray seasons;
    for (const SeasonIndex& season : index.seasons)
        seasons << QJsonObject{{"year", season.year},
                               {"season", season.season},
                               {"index", season.index},
                               {"q", q[seasons.size()]}};
    return {{"name", index.name},
            {"seasons", seasons},
            {"autocorrelation", index.autocorrelation},
            {"cv", mapping.cv},
            {"baseline", index.baseline ? QJsonArray{index.baseline->first, index.baseline->last}
                                        : QJsonValue()}};
}

void applyToScenario(const Invocation& call, const ClimateIndex& index,
                     const ClimateMapping& mapping, Output& output) {
    const auto scenario = call.onFile(call.text("scenario")).scenario<tradeoff::Scenario>();
    const QString name = call.has("environment")
                             ? call.text("environment")
                             : uniqueName(index.name, scenario.environmentNames());
    output.scenarios.emplace(
        "output", withClimate(call.has("replace-icen") ? withOwnIndex(scenario, index) : scenario,
                              name, index, mapping));
    output.presentation.findings << Tr::tr("The index becomes the environment “%1”.").arg(name);
}

Output runClimate(const Invocation& call) {
    if (call.has("scenario") != call.has("output"))
        throw InputError(Tr::tr(
            "--scenario and --output go together: the scenario to read, and the one to save."));
    ClimateMapping mapping = climateMapping(call);
    const ClimateIndex index =
        readClimateIndex(call.file(), tableOptions(call), climateOptions(call));
    if (call.has("scenario") && !call.has("cv"))
        mapping.cv =
            fittedCvOf(call.onFile(call.text("scenario")).scenario<tradeoff::Scenario>(), index)
                .value_or(mapping.cv);
    Output output{climateJson(index, mapping), presentClimate(index, mapping)};
    if (call.has("scenario"))
        applyToScenario(call, index, mapping, output);
    return output;
}

} // namespace

Command climateCommand() {
    const std::vector<OptionSpec> options{
        {"years", "A-B", Tr::tr("Use only these years.")},
        {"values", "KIND", Tr::tr("anomalies or temperatures; detected by default.")},
        {"baseline", "A-B", Tr::tr("The years whose monthly means count as normal.")},
        {"reverse", {}, Tr::tr("Reverse the sign of an index in which warm is low.")},
        {"keep-sign", {}, Tr::tr("Do not reverse an index that is recognised as the SOI.")},
        {"cv", "X",
         Tr::tr("The CV of Q. By default, that of a scenario that was fitted to this index, or "
                "else 0.3.")},
        {"use", "KIND",
         Tr::tr("The environment to make: blocks (by default), replay or lognormal.")},
        {"block-seasons", "N", Tr::tr("The length of a block; 8 by default.")},
        {"scenario", "FILE",
         Tr::tr("Add the environment to this scenario; --environment names it.")},
        {"replace-icen",
         {},
         Tr::tr("Also use it in place of ICEN, for episodes and new environments") + '.'},
        {"output", "OUT.pesca", Tr::tr("Where to save that scenario.")}};
    return {"climate",
            {"DATA"},
            Tr::tr("Turn an El Niño index into seasons, and into an environment."),
            withTableOptions(options),
            runClimate};
}

} // namespace pesca::cli
