#include "app/commands/calibration/tool_flags.h"

#include "app/commands/tradeoff/tradeoff_json.h"
#include "core/import/length_survey/to_tradeoff.h"
#include "core/tradeoff/history_fit/current_fit.h"
#include "core/tradeoff/history_fit/history_climate.h"
#include "core/tradeoff/history_fit/history_fit.h"
#include "ui/results/calibration/survey_tool.h"
#include "ui/results/tradeoff/presentations.h"

namespace pesca::cli {
namespace {

using tradeoff::Scenario;

std::optional<length_survey::SeasonSurvey> lengthsOption(const Invocation& call) {
    if (!call.has("by-length"))
        return {};
    call.refuseBoth("by-length", "survey");
    call.refuseBoth("by-length", "ssb");
    Invocation own = call.onFile(call.text("by-length"));
    own.options.erase("set");
    return length_survey::SeasonSurvey(own.scenario<length_survey::Scenario>(), 0,
                                       call.job.quiet());
}

Scenario withSurveyOptions(const Invocation& call, Scenario scenario) {
    const auto lengths = lengthsOption(call);
    history_fit::NewSurvey survey = lengths ? lengths->survey : history_fit::NewSurvey();
    ToolFlags flags(call, scenario);
    declareSurvey(flags, survey);
    if (const auto climate = climateOption(call); climate && scenario.history.seasons() > 0)
        scenario.history = history_fit::withClimate(scenario.history, *climate).history;
    scenario = withSurvey(std::move(scenario), survey);
    return lengths ? lengths->notedIn(std::move(scenario)) : scenario;
}

Output runSeason(const Invocation& call) {
    Scenario scenario = withSurveyOptions(call, call.scenario<Scenario>());
    scenario.decision.ownQuotaT = call.number("quota", {0, tradeoff::mostTonnes});
    call.refuseUnitSlips(scenario);
    scenario = history_fit::refitted(scenario, call.job.part(0, 0.9)).as<tradeoff::Scenario>();
    const std::optional<int> only = call.environment(scenario.environmentNames());
    std::vector<tradeoff::Decision> decisions;
    for (int index = 0; index < int(scenario.environments.size()); ++index) {
        if (only.value_or(index) == index)
            decisions.push_back(decide(scenario, index, call.job.quiet()));
    }
    Output output{toJson(scenario, decisions), presentDecisions(scenario, decisions),
                  scenario.about};
    const auto& expected = scenario.uncertainty.expectedSurveyT;
    output.json["expected_survey_t"] = expected ? QJsonObject{{"low", (*expected)[0]},
                                                              {"median", (*expected)[1]},
                                                              {"high", (*expected)[2]}}
                                                : QJsonValue();
    output.json["surprising"] = decisions.front().isSurprising;
    if (call.has("output"))
        output.scenarios.emplace("output", scenario);
    return output;
}

} // namespace

Command seasonCommand() {
    ToolFlags flags;
    history_fit::NewSurvey none;
    declareSurvey(flags, none);
    std::vector<OptionSpec> options{
        {"by-length", "FILE",
         Tr::tr("Take --survey and --ssb from this length survey, and show its advice too.")},
        {"quota", "T", Tr::tr("Also assess this quota, in tonnes.")},
        {"output", "OUT.pesca", Tr::tr("Save the scenario with the survey and the new fit.")}};
    options.insert(options.begin(), flags.options.begin(), flags.options.end());
    addSecondTable(
        options, "climate",
        Tr::tr("A climate index. By default, the one that the scenario's history holds, if any."));
    return {"season",
            {"FILE"},
            Tr::tr("Add the next season's survey, fit again, and give the quotas."),
            options,
            runSeason};
}

} // namespace pesca::cli
