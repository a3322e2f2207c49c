#include "core/length_survey/decision.h"

#include "core/common/transformed.h"
#include "core/length_survey/plausibility.h"
#include "core/statistics/root.h"
#include "core/statistics/summaries.h"

namespace pesca::length_survey {
namespace {

// The largest value up to `most` at which a condition holds that holds at zero.
double largestWhere(double most, const std::function<bool(double)>& holds) {
    return holds(most) ? most : lastWhere(holds, 0, most, 1.5e-11 * most);
}

QuotaOutcome outcomeOf(const Scenario& scenario, const SpawnerForecast& forecast, double quotaT) {
    const Projection& projection = forecast.projection();
    const Season season = projection.landing(quotaT);
    return {.quotaT = quotaT,
            .fraction = quotaT / scenario.surveyBiomassT(),
            .isLanded = season.catchT >= quotaT * (1 - 1e-6) - 1e-6,
            .fishingMortality = season.fishingMortality,
            .spawners = forecast.spawnersAfter(quotaT),
            .juveniles = projection.juvenilesAmong(season.caught),
            .riskBelowTarget = forecast.riskBelow(scenario.advice.targetBiomassT, quotaT),
            .riskBelowLimit = forecast.riskBelow(scenario.advice.limitBiomassT, quotaT)};
}

std::pair<double, Binding> largestQuota(const Scenario& scenario, double mostCatchT,
                                        const std::function<bool(double)>& meetsTarget,
                                        const std::function<double(double)>& riskOf) {
    const double cap = scenario.advice.maxFraction * scenario.surveyBiomassT();
    std::pair<double, Binding> best{std::min(cap, mostCatchT),
                                    cap <= mostCatchT ? Binding::Cap : Binding::Yield};
    const auto require = [&](Binding condition, const std::function<bool(double)>& holds) {
        if (!holds(best.first))
            best = {holds(0) ? largestWhere(best.first, holds) : 0, condition};
    };
    require(Binding::Target, meetsTarget);
    if (const auto accepted = scenario.advice.maxRisk; accepted && best.first > 0)
        require(Binding::Risk, [&](double quotaT) { return riskOf(quotaT) <= *accepted + 1e-12; });
    return best;
}

Advice adviceOf(const Scenario& scenario, const SpawnerForecast& forecast) {
    const AdviceRule& rule = scenario.advice;
    const auto [quotaT, binding] = largestQuota(
        scenario, forecast.projection().mostCatchT(),
        [&](double each) { return forecast.medianAfter(each) >= rule.targetBiomassT; },
        [&](double each) { return forecast.riskBelow(rule.limitBiomassT, each); });
    return {outcomeOf(scenario, forecast, quotaT), binding};
}

// The environment is drawn by its weight, after the quota is set.
class Mixture {
public:
    Mixture(const Scenario& scenario, const std::vector<std::optional<SpawnerForecast>>& forecasts)
        : scenario_(scenario) {
        double total = 0;
        for (const Environment& environment : scenario.environments)
            total += environment.weight;
        for (std::size_t index = 0; index < forecasts.size(); ++index) {
            if (const std::optional<SpawnerForecast>& forecast = forecasts[index];
                forecast && scenario.environments[index].weight > 0)
                parts_.emplace_back(scenario.environments[index].weight / total, &*forecast);
        }
    }

    std::optional<Advice> advice() const {
        if (parts_.size() < 2)
            return {};
        const AdviceRule& rule = scenario_.advice;
        const auto [quotaT, binding] = largestQuota(
            scenario_,
            std::ranges::min(transformed(
                parts_, [](const auto& part) { return part.second->projection().mostCatchT(); })),
            [&](double each) {
                const double risk = riskBelow(rule.targetBiomassT, each);
                return std::abs(risk - 0.5) > tie ? risk < 0.5
                                                  : quantileAt(0.5, each) >= rule.targetBiomassT;
            },
            [&](double each) { return riskBelow(rule.limitBiomassT, each); });
        return Advice{outcomeAt(quotaT), binding};
    }

private:
    static constexpr double tie = 1e-12;

    // Where the chance stays the same over a stretch, as between two exact outcomes, its middle.
    double quantileAt(double chance, double quotaT) const {
        double mostT = 0;
        for (const auto& [weight, forecast] : parts_)
            mostT = std::max(mostT, forecast->spawnersAfter(quotaT).high90T);
        const auto edge = [&](double margin) {
            return largestWhere(
                mostT, [&](double tonnes) { return riskBelow(tonnes, quotaT) <= chance + margin; });
        };
        const double upper = edge(tie);
        return riskBelow(upper * (1 - 1e-6), quotaT) < chance - tie ? upper
                                                                    : (upper + edge(-tie)) / 2;
    }

    double riskBelow(double thresholdT, double quotaT) const {
        double risk = 0;
        for (const auto& [weight, forecast] : parts_)
            risk += weight * forecast->riskBelow(thresholdT, quotaT);
        return risk;
    }

    QuotaOutcome outcomeAt(double quotaT) const {
        QuotaOutcome mixed{quotaT, quotaT / scenario_.surveyBiomassT()};
        for (const auto& [weight, forecast] : parts_) {
            const QuotaOutcome own = outcomeOf(scenario_, *forecast, quotaT);
            mixed.fishingMortality += weight * own.fishingMortality;
            mixed.juveniles.byNumber += weight * own.juveniles.byNumber;
            mixed.juveniles.byWeight += weight * own.juveniles.byWeight;
            mixed.riskBelowTarget += weight * own.riskBelowTarget;
            mixed.riskBelowLimit += weight * own.riskBelowLimit;
        }
        mixed.spawners = {quantileAt(0.05, quotaT), quantileAt(0.5, quotaT),
                          quantileAt(0.95, quotaT)};
        return mixed;
    }

    const Scenario& scenario_;
    std::vector<std::pair<double, const SpawnerForecast*>> parts_;
};

double lastFraction(const Scenario& scenario) {
    return std::max(0.5, scenario.advice.maxFraction);
}

} // namespace

Decisions decide(const Scenario& scenario, const Job& job) {
    requireUsableSurvey(scenario);
    Decisions decisions{scenario.surveyBiomassT(),
                        std::vector<Decision>(scenario.environments.size())};
    std::vector<std::optional<SpawnerForecast>> forecasts(scenario.environments.size());
    parallelFor(job, forecasts.size(), [&](std::size_t index) {
        const SpawnerForecast& forecast =
            forecasts[index].emplace(scenario, scenario.environments[index], job);
        Decision& decision =
            decisions.each[index] = {.advice = adviceOf(scenario, forecast),
                                     .mostCatchT = forecast.projection().mostCatchT()};
        for (int row = 0; (row - 1) * scenario.table.step < lastFraction(scenario) - 1e-9; ++row) {
            job.throwIfCancelled();
            const double fraction = std::round(1e9 * row * scenario.table.step) / 1e9;
            decision.table
                .emplace_back(outcomeOf(scenario, forecast, fraction * decisions.surveyBiomassT))
                .fraction = fraction;
        }
        if (scenario.table.ownQuotaT)
            decision.own = outcomeOf(scenario, forecast, *scenario.table.ownQuotaT);
    });
    decisions.mixture = Mixture(scenario, forecasts).advice();
    return decisions;
}

std::vector<QuotaOutcome> traceQuotas(const Scenario& scenario, int environment, const Job& job) {
    requireUsableSurvey(scenario);
    const SpawnerForecast forecast(scenario, scenario.environments[environment], job);
    const double mostT = std::min(lastFraction(scenario) * scenario.surveyBiomassT(),
                                  forecast.projection().mostCatchT());
    return transformed(evenlySpaced(0, mostT, 41),
                       [&](double quotaT) { return outcomeOf(scenario, forecast, quotaT); });
}

Advice advise(const Scenario& scenario, int environment, const Job& job) {
    requireUsableSurvey(scenario);
    return adviceOf(scenario, SpawnerForecast(scenario, scenario.environments[environment], job));
}

std::vector<Opening> compareOpenings(const Scenario& scenario, int environment, const Job& job) {
    std::vector<Opening> openings;
    Scenario later = scenario;
    std::vector<double>& effort = later.fleet.monthlyEffort;
    for (int months = 0; months <= 2; ++months) {
        const bool isFished = std::ranges::any_of(effort, [](double share) { return share > 0; });
        openings.push_back(
            {months, isFished ? std::optional(advise(later, environment, job)) : std::nullopt});
        effort.pop_back();
        effort.insert(effort.begin(), 0);
    }
    return openings;
}

StockAtLength projectLengths(const Scenario& scenario, int environment, const Job& job) {
    requireUsableSurvey(scenario);
    Projection projection(scenario, scenario.environments[environment]);
    Season season = projection.landing(scenario.table.ownQuotaT
                                           ? *scenario.table.ownQuotaT
                                           : advise(scenario, environment, job).outcome.quotaT);
    return {std::move(projection), std::move(season), environment};
}

} // namespace pesca::length_survey
