#include "app/commands/calibration/tool_flags.h"

#include "core/io/files.h"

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

Output runHistoryFit(const Invocation& call) {
    const tradeoff::Scenario scenario = call.scenario<tradeoff::Scenario>();
    ToolFlags flags(call, scenario);
    if (call.has("data"))
        flags.dataPath = call.text("data");
    const auto work = historyTool(flags, false);
    if (!work)
        throw InputError(
            Tr::tr("This scenario has no history yet. Give a table of catches and surveys."),
            {.option = "--data DATA"});
    auto [fit, proposal] = work(call.job);
    if (call.has("data") && !call.has("climate") && !fit.history().climate.empty())
        proposal.presentation.notes
            << Tr::tr("The climate index is the one that the scenario holds, %1.")
                   .arg(fit.history().climateName);
    const history_fit::RollingSkill rolling = fit.rolling.value_or(history_fit::RollingSkill());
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
    ToolFlags flags;
    flags.options = {
        {"data", "DATA",
         Tr::tr("Catches by season, with surveys of the total or the spawning biomass. By "
                "default, the scenario's own history.")},
        fieldOption("hold-out", "N", "condition.held_out_seasons",
                    Tr::tr("Also fit without the last N seasons, and predict them.")),
        {"output", "OUT.pesca", Tr::tr("Save the scenario with the fit applied.")}};
    historyTool(flags, false);
    return {"condition",
            {"FILE"},
            Tr::tr("Fit the model to its history, under two recruitment curves."),
            withTableOptions(flags.options),
            runHistoryFit};
}

} // namespace pesca::cli
