#include "app/cli/command.h"
#include "app/cli/table_options.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/fields/field_tree.h"
#include "core/import/length_survey/length_table.h"
#include "core/import/length_survey/to_tradeoff.h"
#include "core/io/scenario/scenario_file.h"
#include "ui/results/examples.h"
#include "ui/results/length_survey/presentations.h"

namespace pesca::cli {
namespace {

using namespace length_survey;

QJsonObject quotaJson(const QJsonValue& environment, const QuotaOutcome& outcome) {
    return {{"environment", environment},
            {"fraction", outcome.fraction},
            {"quota_t", outcome.quotaT},
            {"landed", outcome.isLanded},
            {"fishing_mortality", outcome.fishingMortality},
            {"spawning_biomass_t", outcome.spawners.medianT},
            {"spawning_biomass_interval_t",
             QJsonArray{outcome.spawners.low90T, outcome.spawners.high90T}},
            {"juvenile_share_by_number", outcome.juveniles.byNumber},
            {"juvenile_share_by_weight", outcome.juveniles.byWeight},
            {"risk_below_target", outcome.riskBelowTarget},
            {"risk_below_limit", outcome.riskBelowLimit}};
}

QJsonObject lengthAdviceJson(const QJsonValue& environment, const Advice& advice) {
    QJsonObject json = quotaJson(environment, advice.outcome);
    json["closure"] = advice.isClosure();
    json["binding"] =
        QStringList{"max_fraction", "target", "max_risk", "yield"}.at(int(advice.binding));
    return json;
}

void refuseAny(const Invocation& call, const QStringList& options, const QString& message) {
    for (const QString& option : options) {
        if (call.has(option))
            throw InputError(message.arg("--" + option));
    }
}

Scenario withLengthsOption(const Invocation& call, Scenario scenario, Notes& notes) {
    if (!call.has("lengths")) {
        call.requireWith(textsOf(withTableOptions(), &OptionSpec::name) << "replicates", "lengths");
        return scenario;
    }
    for (const QString key : {"length_cm", "number_millions", "replicates_millions"}) {
        if (std::ranges::count(call.overrides(), "survey." + key, &Override::path) > 0)
            throw InputError(
                Tr::tr("Give either --lengths or --set %1, not both.").arg("survey." + key));
    }
    if (tableOptions(call).combine.value_or(Combine::Add) != Combine::Add)
        requireAmong("combine", {call.text("combine")}, {"add"});
    // An import clears the last survey's official total, but not one that is given with it.
    const bool hasOwnTotal =
        std::ranges::count(call.overrides(), "survey.official_biomass_t", &Override::path) > 0;
    const std::optional<double> totalT =
        hasOwnTotal ? std::exchange(scenario.survey.officialBiomassT, {}) : std::nullopt;
    const LengthTable read =
        examineLengths(scenario, openTable(call.text("lengths"), call.job.quiet()),
                       tableOptions(call), call.has("replicates"));
    read.table.requireAnswered();
    notes << read.table.warnings();
    Scenario imported = read.scenario.value_or(scenario);
    if (hasOwnTotal)
        imported.survey.officialBiomassT = totalT;
    if (const auto slips = findUnitSlips(imported);
        !slips.empty() && slips[0].path == "survey.number_millions")
        call.onFile(call.text("lengths")).refuseUnitSlips(imported);
    return imported;
}

void saveScenarios(const Invocation& call, const Scenario& scenario, Output& output) {
    if (call.has("output"))
        output.scenarios.emplace("output", scenario);
    if (!call.has("start-tradeoff"))
        return;
    Invocation onBase =
        call.onFile(call.has("base") ? call.text("base") : examplePath(usualTradeoffBase));
    onBase.options.erase("set");
    const StartedScenario started = startTradeoff(scenario, onBase.scenario<tradeoff::Scenario>());
    output.presentation.findings << started.split;
    output.scenarios.emplace("start-tradeoff", started.scenario);
}

Output runOnLengths(const Invocation& call, const Scenario& loaded) {
    call.requireWith({"base"}, "start-tradeoff");
    Notes notes;
    Scenario scenario = withLengthsOption(call, loaded, notes);
    if (call.has("quota"))
        scenario.table.ownQuotaT = call.number("quota", {0, 1e12});
    call.refuseUnitSlips(scenario);
    const std::optional<int> only = call.environment(environmentNames(scenario));
    const int shown = only.value_or(0);
    const int last = only.value_or(int(scenario.environments.size()) - 1);
    const Decisions decisions = decide(scenario, shown, call.job);
    Output output{.presentation = presentDecisions(scenario, decisions, shown),
                  .about = scenario.about};
    Presentation& presentation = output.presentation;
    presentation.tables = {decisionTable(scenario, decisions, shown, last),
                           presentation.tables.front()};
    presentation.notes << notes;
    std::map<QString, QJsonArray> lists{
        {"rows", {}}, {"advice", {}}, {"own_quota", {}}, {"openings", {}}};
    for (int index = shown; index <= last; ++index) {
        const QString& name = scenario.environments[index].name;
        const Decision& decision = decisions.each[index];
        if (call.has("quota") && decision.own && !decision.own->isLanded)
            throw InputError(
                name + ": " +
                    Tr::tr("The stock cannot yield %1: the fleet could land %2 at most.")
                        .arg(formatTonnes(decision.own->quotaT), formatTonnes(decision.mostCatchT)),
                {.option = "--quota"});
        for (const QuotaOutcome& row : decision.table)
            lists["rows"] << quotaJson(name, row);
        lists["advice"] << lengthAdviceJson(name, decision.advice);
        if (decision.own)
            lists["own_quota"] << quotaJson(name, *decision.own);
        const std::vector<Opening> openings = compareOpenings(scenario, index, call.job.quiet());
        for (const Opening& opening : openings)
            lists["openings"] << QJsonObject{
                {"environment", name},
                {"months_later", opening.monthsLater},
                {"advice",
                 opening.advice ? lengthAdviceJson(name, *opening.advice) : QJsonValue()}};
        const Presentation waiting = presentOpenings(scenario, openings, index);
        presentation.tables.push_back(waiting.tables.front());
        if (index == shown)
            std::ranges::copy(waiting.charts, std::back_inserter(presentation.charts));
    }
    if (call.has("chart")) {
        const StockAtLength stock = projectLengths(scenario, shown, call.job.quiet());
        std::ranges::copy(presentLengths(scenario, stock, shown).charts,
                          std::back_inserter(presentation.charts));
        std::ranges::copy(presentBiology(scenario).charts, std::back_inserter(presentation.charts));
    }
    output.json = {
        {"survey_biomass_t", scenario.surveyBiomassT()},
        {"max_fraction", scenario.advice.maxFraction},
        {"mixture", decisions.mixture ? lengthAdviceJson({}, *decisions.mixture) : QJsonValue()}};
    for (const auto& [key, list] : lists)
        output.json[key] = list;
    output.idlePaths = pathsNotAffecting(everyResult, scenario);
    saveScenarios(call, scenario, output);
    return output;
}

} // namespace

void addLengthSurveys(Command& decision) {
    const std::vector<OptionSpec> own = withTableOptions(
        {{"lengths", "DATA",
          Tr::tr("For a length survey: read its numbers or biomass at length from this table.")},
         {"replicates", {}, Tr::tr("Take every column of numbers as a bootstrap replicate") + '.'},
         {"output", "OUT.pesca", Tr::tr("Save the length survey's scenario, with that table.")},
         {"start-tradeoff", "OUT.pesca",
          Tr::tr("Save a tradeoff scenario that starts from the length survey.")},
         {"base", "FILE",
          Tr::tr("The tradeoff scenario that gives it all else; the fitted example by default.")}});
    const QStringList surveyOnly = textsOf(own, &OptionSpec::name);
    decision.options.insert(decision.options.end(), own.begin(), own.end());
    decision.run = [=, ofTradeoff = decision.run](const Invocation& call) {
        const AnyScenario scenario = call.anyScenario();
        if (!scenario.is<Scenario>()) {
            refuseAny(call, surveyOnly, Tr::tr("%1 needs a scenario of kind length-survey."));
            return ofTradeoff(call);
        }
        refuseAny(call, {"q"},
                  Tr::tr("%1 needs a scenario of kind tradeoff. In a length survey, the climate is "
                         "in each environment's growth and mortality."));
        return runOnLengths(call, scenario.as<Scenario>());
    };
}

} // namespace pesca::cli
