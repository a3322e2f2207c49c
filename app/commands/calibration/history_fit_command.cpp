#include "app/cli/command.h"
#include "app/cli/table_options.h"
#include "app/commands/calibration/shared_options.h"
#include "core/common/errors.h"
#include "core/common/tr.h"
#include "core/import/tradeoff/history_table.h"
#include "core/import/tradeoff/survey_table.h"
#include "core/io/files.h"
#include "core/tradeoff/climate_environment.h"
#include "core/tradeoff/history_fit/history_fit.h"

namespace pesca::cli {
namespace {

using history_fit::CurveFit;
using history_fit::HistoryFit;

QJsonObject quantilesJson(const Spread& spread) {
    return {{"low", spread.low90}, {"median", spread.median}, {"high", spread.high90}};
}

QJsonObject curveJson(const HistoryFit& fit, const CurveFit& curve) {
    const bool converged = curve.convergence.isReached();
    QJsonObject parameters;
    for (int index = 0; index < tradeoff::estimatedCount; ++index) {
        const auto which = tradeoff::Estimated(index);
        parameters[history_fit::specOf(index).key] =
            converged && fit.estimates(which) ? quantilesJson(curve.spreadOf(which)) : QJsonValue();
    }
    return {{"form", tradeoff::formOptions()[int(curve.form)].key},
            {"converged", converged},
            {"r_hat", onlyIf(std::isfinite(curve.convergence.rHat), curve.convergence.rHat)},
            {"effective_draws", curve.convergence.effectiveDraws},
            {"rms_log_error", toJson(curve.rmsLogError)},
            {"held_out_rms_log_error",
             toJson(curve.heldOut ? curve.heldOut->rmsLogError : std::nullopt)},
            {"rolling_rms_log_error",
             toJson(fit.rolling ? fit.rolling->errors[int(curve.form)] : std::nullopt)},
            {"parameters", parameters},
            {"final_biomass_t", converged ? quantilesJson(curve.totalT.back()) : QJsonValue()}};
}

tradeoff::History withinYears(const tradeoff::History& history, const YearSpan& years) {
    const auto startOf = [&](int year) {
        return std::clamp(2 * (year - history.firstYear) - history.halfOf(0), 0, history.seasons());
    };
    if (startOf(years.first) == startOf(years.last + 1))
        throw InputError(Tr::tr("%1 has no catches in those years.").arg(history.source),
                         {.option = "--years"});
    return history.part(startOf(years.first), startOf(years.last + 1));
}

// Without --data or --climate, what the scenario holds stays.
history_fit::ReadHistory historyOption(const Invocation& call, const tradeoff::History& stored) {
    const std::optional<ClimateIndex> given = climateOption(call);
    if (!call.has("data") && stored.seasons() == 0)
        throw InputError(
            Tr::tr("This scenario has no history yet. Give a table of catches and surveys."),
            {.option = "--data DATA"});
    const std::optional<YearSpan> years = yearsOption(call);
    if (!call.has("data")) {
        const tradeoff::History kept = years ? withinYears(stored, *years) : stored;
        return given ? history_fit::withClimate(kept, *given) : history_fit::ReadHistory{kept};
    }
    const std::optional<ClimateIndex> climate = given ? given : history_fit::climateIndexIn(stored);
    history_fit::ReadHistory read = history_fit::readHistory(
        readTable(call.onFile(call.text("data")), calibration::historyColumns()), climate, years);
    read.history.heldOutSeasons = stored.heldOutSeasons;
    if (climate && !given)
        read.notes << Tr::tr("The climate index is the one that the scenario holds, %1.")
                          .arg(climate->name);
    return read;
}

Output runHistoryFit(const Invocation& call) {
    const tradeoff::Scenario scenario = call.scenario<tradeoff::Scenario>();
    const history_fit::ReadHistory read = historyOption(call, scenario.history);
    tradeoff::Scenario withHistory = scenario;
    withHistory.history = read.history;
    const HistoryFit fit = call.has("rolling")
                               ? *history_fit::rememberedFitWithSkill(withHistory, call.job)
                               : history_fit::fitHistory(withHistory, call.job);
    const history_fit::RollingSkill rolling = fit.rolling.value_or(history_fit::RollingSkill());
    calibration::Proposal proposal = calibration::propose(scenario, fit);
    proposal.presentation.notes << read.notes;
    if (!fit.converged() && call.has("output"))
        throw Failure(proposal.presentation.notes.warnings().sentences().join(' ') + ' ' +
                      Tr::tr("%1 was not written.").arg(displayPath(call.text("output"))));
    Output output = finishProposal(
        call, proposal,
        {{"seasonal_mean_rms_log_error", toJson(fit.seasonalMeanError)},
         {"held_out_seasonal_mean_rms_log_error", toJson(fit.heldOutSeasonalMeanError)},
         {"rolling_seasonal_mean_rms_log_error", toJson(rolling.seasonalMeanError)},
         {"rolling_year_before_rms_log_error", toJson(rolling.yearBeforeError)},
         {"models", toJsonArray(fit.curves, std::bind_front(curveJson, std::cref(fit)))}},
        {});
    if (!call.has("output"))
        output.idlePaths = pathsNotAffecting(tradeoff::result::historyFit, scenario);
    return output;
}

} // namespace

Command historyFitCommand() {
    std::vector<OptionSpec> options = withTableOptions(
        {{"data", "DATA",
          Tr::tr("Catches by season, with surveys of the total or the spawning biomass. By "
                 "default, the scenario's own history.")},
         {"years", "A-B", Tr::tr("Use only these years.")},
         fieldOption("hold-out", "N", "condition.held_out_seasons",
                     Tr::tr("Also fit without the last N seasons, and predict them.")),
         {"rolling",
          {},
          Tr::tr("Also predict each later survey from a fit to the seasons before it alone.")},
         {"output", "OUT.pesca", Tr::tr("Save the scenario with the fit applied.")}});
    addSecondTable(
        options, "climate",
        Tr::tr("A climate index. By default, the one that the scenario's history holds, if any."));
    return {"condition",
            {"FILE"},
            Tr::tr("Fit the model to its history, under two recruitment curves."),
            options,
            runHistoryFit};
}

} // namespace pesca::cli
