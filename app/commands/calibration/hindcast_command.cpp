#include "app/commands/calibration/shared_options.h"
#include "core/import/tradeoff/history_table.h"
#include "core/import/tradeoff/survey_table.h"

namespace pesca::cli {
namespace {

using calibration::Hindcast;
using calibration::Restart;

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

Restart restartOption(const Invocation& call) {
    const QStringList keys{"after-shortfall", "every-survey", "never"};
    const qsizetype index = call.has("restart") ? keys.indexOf(call.text("restart")) : 0;
    if (index < 0)
        throw InputError(Tr::tr("--%1 takes one of: %2.").arg("restart", keys.join(", ")));
    return Restart(index);
}

Output runHindcastCommand(const Invocation& call) {
    const tradeoff::Scenario scenario = call.scenario<tradeoff::Scenario>();
    if (!call.has("catches"))
        throw InputError(Tr::tr("%1 needs --%2.").arg("hindcast", "catches"));
    const DataTable catches =
        readTable(call.onFile(call.text("catches")), calibration::historyColumns());
    const auto surveys = readSecondTable(call, "surveys", calibration::surveyColumns());
    QStringList warnings = catches.warnings() + (surveys ? surveys->warnings() : QStringList());

    calibration::HindcastOptions options{
        .years = yearsOption(call),
        .firstSeasonShare = call.number("split", {0, 1}).value_or(0.5),
        .restart = restartOption(call),
        .startBiomassT = call.number("start-biomass", positiveUpTo(tradeoff::mostTonnes))};
    std::optional<ClimateIndex> climate = climateOption(call);
    if (const auto chosen = call.environment(scenario.environmentNames())) {
        if (climate)
            throw InputError(
                Tr::tr("Use --%1 or --%2, and not both.").arg("climate", "environment"));
        const tradeoff::Environment& environment = scenario.environments[*chosen];
        climate = calibration::datedIndexOf(environment);
        if (!climate)
            throw InputError(Tr::tr("“%1” is not a climate history with a first year, so it cannot "
                                    "drive a hindcast. Use --climate.")
                                 .arg(environment.name));
        options.climateCv = std::get<tradeoff::HistoryEnvironment>(environment.climate).cv;
    }
    if (const auto stored = history_fit::climateIndexIn(scenario.history);
        stored && !call.has("environment")) {
        climate = climate.value_or(*stored);
        if (climate->name == stored->name)
            options.climateCv = scenario.fittedClimateCv().value_or(options.climateCv);
    }
    if (climate) {
        options.climate = calibration::ClimateRecord(*climate);
        options.climateCv = call.number("climate-cv", {0, 5}).value_or(options.climateCv);
        warnings << climate->warnings;
    } else if (call.has("climate-cv")) {
        throw InputError(Tr::tr("--%1 needs --%2.").arg("climate-cv", "climate"));
    }
    const Hindcast hindcast =
        runHindcast(scenario, catches, surveys ? *surveys : catches, options, call.job);
    Output output =
        finishProposal(call, propose(scenario, hindcast), hindcastJson(hindcast), warnings);
    if (!call.has("output"))
        output.idlePaths = pathsNotAffecting(tradeoff::result::hindcast, scenario);
    return output;
}

} // namespace

Command hindcastCommand() {
    std::vector<OptionSpec> options = withTableOptions(
        {{"catches", "DATA", Tr::tr("Catches by year or season, and surveys if it has them.")},
         {"years", "A-B", Tr::tr("Use only these years.")},
         {"split", "SHARE", Tr::tr("The share of a year's landings in season 1; 0.5 by default.")},
         {"start-biomass", "T",
          Tr::tr("Start from this biomass in t, and not at the first survey.")},
         {"restart", "WHEN",
          Tr::tr("Restart from a survey: after-shortfall (the default), every-survey or never.")},
         {"climate-cv", "CV",
          Tr::tr("The CV of Q; by default that of --environment or of the fit, or else 0.3.")},
         {"output", "OUT.pesca",
          Tr::tr("Save the scenario, starting from the last survey and the catches after it.")}});
    addSecondTable(options, "surveys", Tr::tr("The surveys, if in another table."));
    addSecondTable(
        options, "climate",
        Tr::tr("A climate index. By default, the one that the scenario's history holds, if any."));
    return {"hindcast",
            {"FILE"},
            Tr::tr("Run a scenario's stock through real catches and climate."),
            options,
            runHindcastCommand};
}

} // namespace pesca::cli
