#include "ui/results/tradeoff/key_figures.h"

#include "core/tradeoff/analyses/decision.h"
#include "core/tradeoff/analyses/frontier_picture.h"
#include "ui/results/tradeoff/wording.h"

namespace pesca::tradeoff {

Answer keyFigures(const StudyRequest& request, const QString& rule) {
    const auto& scenario = request.scenario.as<Scenario>();
    const int policy = FrontierQuery{rule}.policyIn(scenario);
    const Environment& environment = scenario.environments[request.environment];
    std::vector<Indicator> early = indicators();
    std::erase_if(early, [](const Indicator& one) { return one.key != "early_risk_below_limit"; });
    const Measurement own = measurePolicy(Simulator(scenario, environment, Sample::Main),
                                          scenario.policies[policy], early, request.job, {}, true);
    Answer answer{titleIn(ruleTitle(scenario, policy), environment.name)};
    const auto add = [&](const char* key, const QString& label, double value, const Unit& unit) {
        answer.figures.push_back({.label = label, .value = value, .unit = unit, .key = key});
    };
    const Outcome& outcome = own.outcome;
    add("mean_profit_usd", profitLabel(scenario), outcome.profitUsd.mean,
        units::millionUsdPerSeason());
    add("mean_adult_biomass_t", Tr::tr("Adult biomass"), outcome.adultsT.mean,
        units::millionTonnes());
    if (outcome.unfishedShare.count > 0)
        add("unfished_share", Tr::tr("Left of the unfished stock"), outcome.unfishedShare.mean,
            units::percent());
    if (const auto risk = own.indicators.at("early_risk_below_limit"))
        add("early_risk_below_limit", Tr::tr("Risk in the first years"), *risk, units::percent());
    add("risk_below_limit", Tr::tr("Risk in the long run"), outcome.risk.mean, units::percent());
    try {
        const Decision decision = decide(scenario, request.environment, request.job.quiet());
        add("quota_t", Tr::tr("Quota of the present rule"),
            decision.rules[scenario.presentRule()].quotaT, units::millionTonnes());
    } catch (const InputError&) {
        // A survey that is out of date gives no quota.
    }
    return answer;
}

} // namespace pesca::tradeoff
