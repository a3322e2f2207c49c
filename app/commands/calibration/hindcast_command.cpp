#include "app/commands/calibration/tool_flags.h"

namespace pesca::cli {
namespace {

using calibration::Hindcast;

QJsonObject periodJson(calibration::Period period) {
    return {{"year", period.year}, {"season", onlyIf(period.season != 0, period.season)}};
}

QJsonObject hindcastJson(const Hindcast& hindcast) {
    QJsonArray seasons;
    for (const calibration::HindcastSeason& season : hindcast.seasons) {
        QJsonObject entry{{"year", season.period.year},
                          {"season", season.period.season},
                          {"q", season.q},
                          {"recorded_catch_t", season.recordedCatchT},
                          {"fraction", season.fraction},
                          {"adult_biomass_t", season.stock.adults},
                          {"juvenile_biomass_t", season.stock.juveniles},
                          {"predicted_t", season.predictedT},
                          {"survey_t", toJson(season.surveyT)},
                          {"restarted", season.restarted},
                          {"shortfall", season.shortfall}};
        if (season.range)
            entry["predicted_90_t"] = QJsonArray{season.range->low, season.range->high};
        seasons << entry;
    }
    return {{"seasons", seasons},
            {"form", tradeoff::formOptions()[int(hindcast.form)].key},
            {"catch_above_survey", toJsonArray(hindcast.catchAboveSurvey, periodJson)},
            {"comparisons", hindcast.comparisons},
            {"latest_biomass_t", hindcast.latestStock.total()},
            {"model_over_surveys", toJson(hindcast.modelOverSurveys)},
            {"rms_log_residual", toJson(hindcast.rootMeanSquareResidual)}};
}

calibration::ClimateChoice climateOfEnvironment(const tradeoff::Environment& environment) {
    const std::optional<ClimateIndex> index = calibration::datedIndexOf(environment);
    if (!index)
        throw InputError(Tr::tr("“%1” is not a climate history with a first year, so it cannot "
                                "drive a hindcast. Use --climate.")
                             .arg(environment.name));
    return {index, std::get<tradeoff::HistoryEnvironment>(environment.climate).cv};
}

Output runHindcastCommand(const Invocation& call) {
    const tradeoff::Scenario scenario = call.scenario<tradeoff::Scenario>();
    if (!call.has("catches"))
        throw InputError(Tr::tr("%1 needs --%2.").arg("hindcast", "catches"));
    call.refuseBoth("climate", "environment");
    ToolFlags flags(call, scenario);
    flags.dataPath = call.text("catches");
    if (const auto named = call.environment(scenario.environmentNames()))
        flags.namedClimate = climateOfEnvironment(scenario.environments[*named]);
    const auto [hindcast, proposal] = hindcastTool(flags)(call.job);
    Output output = finishProposal(call, proposal, hindcastJson(hindcast), flags.warnings);
    if (!call.has("output"))
        output.idlePaths = pathsNotAffecting(tradeoff::result::hindcast, scenario);
    return output;
}

} // namespace

Command hindcastCommand() {
    ToolFlags flags;
    flags.options = {
        {"catches", "DATA", Tr::tr("Catches by year or season, and surveys if it has them.")},
        {"output", "OUT.pesca",
         Tr::tr("Save the scenario, starting from the last survey and the catches after it.")}};
    hindcastTool(flags);
    return {"hindcast",
            {"FILE"},
            Tr::tr("Run a scenario's stock through real catches and climate."),
            withTableOptions(flags.options),
            runHindcastCommand};
}

} // namespace pesca::cli
