#include "app/cli/command.h"
#include "app/commands/tradeoff/tradeoff_json.h"
#include "core/common/tr.h"
#include "core/fields/field_tree.h"
#include "ui/results/tradeoff/presentations.h"

namespace pesca::cli {
namespace {

QJsonObject bestResultJson(const tradeoff::Optimum& best) {
    if (!best.found())
        return {{"found", false}};
    return {{"found", true},
            {"parameters", parametersJson(best.policy)},
            {"mean_profit_usd", best.outcome.profitUsd.mean},
            {"mean_adult_biomass_t", best.outcome.adultsT.mean},
            {"risk_below_limit", best.outcome.risk.mean}};
}

QJsonObject variantJson(const tradeoff::Variant& variant) {
    QJsonObject object = bestResultJson(variant.best);
    object["value"] = variant.value;
    return object;
}

Output runSensitivity(const Invocation& call) {
    auto scenario = call.scenario<tradeoff::Scenario>();
    if (call.has("policy"))
        scenario.sensitivity.policy = call.text("policy");
    if (call.has("sweep") && call.text("sweep") != scenario.sensitivity.parameter) {
        scenario.sensitivity.parameter = call.text("sweep");
        scenario.sensitivity.from = scenario.sensitivity.to = std::nullopt;
    }
    if (call.has("from"))
        scenario.sensitivity.from = call.number("from", {});
    if (call.has("to"))
        scenario.sensitivity.to = call.number("to", {});
    const QStringList environments = scenario.environmentNames();
    const tradeoff::Sensitivity result =
        analyseSensitivity(scenario, call.environment(environments).value_or(0), call.job);

    QJsonArray tornado;
    for (const tradeoff::Swing& swing : result.swings)
        tornado << QJsonObject{{"parameter", swing.path},
                               {"low", variantJson(swing.low)},
                               {"high", variantJson(swing.high)}};
    return {{{"environment", environments[result.environment]},
             {"policy", result.base.policy.name},
             {"base", bestResultJson(result.base)},
             {"tornado", tornado},
             {"sweep", QJsonObject{{"parameter", scenario.sensitivity.parameter},
                                   {"environment", environments[result.sweepEnvironment]},
                                   {"points", toJsonArray(result.sweep, variantJson)}}}},
            presentSensitivity(result, scenario),
            scenario.about,
            pathsNotAffecting(tradeoff::result::sensitivity, scenario)};
}

} // namespace

Command sensitivityCommand() {
    return {"sensitivity",
            {"FILE"},
            Tr::tr("Rank the parameters by their effect on the best result, and sweep one."),
            {{"policy", "NAME", Tr::tr("The policy to optimise.")},
             {"sweep", "KEY", Tr::tr("The parameter to sweep, as in economy.effort_cost_usd.")},
             {"from", "X", Tr::tr("The sweep's first value, in the unit of the file.")},
             {"to", "X", Tr::tr("The sweep's last value.")}},
            runSensitivity};
}

} // namespace pesca::cli
