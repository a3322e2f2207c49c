#include "app/commands/calibration/tool_flags.h"
#include "ui/results/climate/climate_presentation.h"
#include "ui/results/climate/climate_tool.h"

namespace pesca::cli {
namespace {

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

Output runClimate(const Invocation& call) {
    if (call.has("scenario") != call.has("output"))
        throw InputError(Tr::tr(
            "--scenario and --output go together: the scenario to read, and the one to save."));
    ToolFlags flags(call);
    if (call.has("scenario"))
        flags.scenario = call.onFile(call.text("scenario")).scenario<tradeoff::Scenario>();
    const ClimateIndex index =
        readClimateIndex(call.file(), tableOptions(call), declareClimateReading(flags));
    ClimateAdoption adoption = declareClimateAdoption(flags, index);
    Output output{climateJson(index, adoption.mapping), presentClimate(index, adoption.mapping)};
    if (!flags.scenario)
        return output;
    if (call.has("environment"))
        adoption.environment = call.text("environment");
    output.scenarios.emplace("output", adoption.appliedTo(*flags.scenario, index));
    output.presentation.findings
        << Tr::tr("The index becomes the environment “%1”.").arg(adoption.environment);
    return output;
}

} // namespace

Command climateCommand() {
    ToolFlags flags;
    flags.options = {{"scenario", "FILE",
                      Tr::tr("Add the environment to this scenario; --environment names it.")},
                     {"output", "OUT.pesca", Tr::tr("Where to save that scenario.")}};
    declareClimateReading(flags);
    declareClimateAdoption(flags, {});
    return {"climate",
            {"DATA"},
            Tr::tr("Turn an El Niño index into seasons, and into an environment."),
            withTableOptions(flags.options),
            runClimate};
}

} // namespace pesca::cli
