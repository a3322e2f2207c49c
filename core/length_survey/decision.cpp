#include "core/length_survey/decision.h"

#include "core/common/transformed.h"
#include "core/statistics/root.h"
#include "core/statistics/summaries.h"

namespace pesca::length_survey {
namespace {

/// Chances that differ by less are equal.
constexpr double tie = 1e-12;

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

/// What a quota leaves if the environment is drawn by its weight, after the quota is set.
class Mixture {
public:
    struct Part {
        double weight = 0;
        const SpawnerForecast* forecast = nullptr;
    };

    Mixture(const Scenario& scenario,
            const std::vector<std::optional<SpawnerForecast>>& forecasts) {
        double total = 0;
        for (const Environment& environment : scenario.environments)
            total += environment.weight;
        for (std::size_t index = 0; index < forecasts.size(); ++index) {
            if (const double weight = scenario.environments[index].weight; weight > 0)
                parts.push_back({weight / total, &forecasts[index].value()});
        }
    }

    double mostCatchT() const {
        return std::ranges::min(
            transformed(parts, [](const Part& part) { return part.forecast->mostCatchT(); }));
    }

    double riskBelow(double thresholdT, double quotaT) const {
        double risk = 0;
        for (const auto& [weight, forecast] : parts)
            risk += weight * forecast->riskBelow(thresholdT, quotaT);
        return risk;
    }

    bool medianReaches(double thresholdT, double quotaT) const {
        const double risk = riskBelow(thresholdT, quotaT);
        return std::abs(risk - 0.5) > tie ? risk < 0.5 : quantileAt(0.5, quotaT) >= thresholdT;
    }

    // Where the chance stays the same over a stretch, as between two exact outcomes, its middle.
    double quantileAt(double chance, double quotaT) const {
        double mostT = 0;
        for (const auto& [weight, forecast] : parts)
            mostT = std::max(mostT, forecast->spawnersAfter(quotaT).high90T);
        const auto edge = [&](double margin) {
            return largestWhere(
                mostT, [&](double tonnes) { return riskBelow(tonnes, quotaT) <= chance + margin; });
        };
        const double upper = edge(tie);
        return riskBelow(upper * (1 - 1e-6), quotaT) < chance - tie ? upper
                                                                    : (upper + edge(-tie)) / 2;
    }

    std::vector<Part> parts;
};

QuotaOutcome outcomeOf(const Scenario& scenario, const Mixture& mixture, double quotaT) {
    QuotaOutcome mixed{quotaT, quotaT / scenario.surveyBiomassT()};
    for (const auto& [weight, forecast] : mixture.parts) {
        const QuotaOutcome own = outcomeOf(scenario, *forecast, quotaT);
        mixed.fishingMortality += weight * own.fishingMortality;
        mixed.juveniles.byNumber += weight * own.juveniles.byNumber;
        mixed.juveniles.byWeight += weight * own.juveniles.byWeight;
        mixed.riskBelowTarget += weight * own.riskBelowTarget;
        mixed.riskBelowLimit += weight * own.riskBelowLimit;
    }
    mixed.spawners = {mixture.quantileAt(0.05, quotaT), mixture.quantileAt(0.5, quotaT),
                      mixture.quantileAt(0.95, quotaT)};
    return mixed;
}

// Under one environment's forecast, or their mixture.
template <class Forecast>
Advice adviceOf(const Scenario& scenario, const Forecast& forecast) {
    const AdviceRule& rule = scenario.advice;
    const double cap = rule.maxFraction * scenario.surveyBiomassT();
    double quotaT = std::min(cap, forecast.mostCatchT());
    Binding binding = quotaT == cap ? Binding::Cap : Binding::Yield;
    const auto require = [&](Binding condition, const std::function<bool(double)>& holds) {
        if (holds(quotaT))
            return;
        quotaT = holds(0) ? largestWhere(quotaT, holds) : 0;
        binding = condition;
    };
    require(Binding::Target,
            [&](double each) { return forecast.medianReaches(rule.targetBiomassT, each); });
    if (rule.maxRisk && quotaT > 0)
        require(Binding::Risk, [&](double each) {
            return forecast.riskBelow(rule.limitBiomassT, each) <= *rule.maxRisk + tie;
        });
    return {outcomeOf(scenario, forecast, quotaT), binding};
}

} // namespace

Decisions decide(const Scenario& scenario, int environment, const Job& job) {
    const double surveyT = scenario.surveyBiomassT();
    const double lastFraction = std::max(0.5, scenario.advice.maxFraction);
    Decisions decisions{std::vector<Decision>(scenario.environments.size())};
    std::vector<std::optional<SpawnerForecast>> forecasts(scenario.environments.size());
    parallelFor(job, forecasts.size(), [&](std::size_t index) {
        const SpawnerForecast& forecast =
            forecasts[index].emplace(scenario, scenario.environments[index], job);
        Decision& decision = decisions.each[index] = {.advice = adviceOf(scenario, forecast),
                                                      .mostCatchT = forecast.mostCatchT()};
        for (int row = 0; (row - 1) * scenario.table.step < lastFraction - 1e-9; ++row) {
            job.throwIfCancelled();
            const double fraction = std::round(1e9 * row * scenario.table.step) / 1e9;
            decision.table.emplace_back(outcomeOf(scenario, forecast, fraction * surveyT))
                .fraction = fraction;
        }
        if (scenario.table.ownQuotaT)
            decision.own = outcomeOf(scenario, forecast, *scenario.table.ownQuotaT);
    });
    if (const Mixture mixture(scenario, forecasts); mixture.parts.size() > 1)
        decisions.mixture = adviceOf(scenario, mixture);
    const SpawnerForecast& inView = forecasts[environment].value();
    const double mostT = std::min(lastFraction * surveyT, inView.mostCatchT());
    for (const double quotaT : evenlySpaced(0, mostT, 41))
        decisions.trace.push_back(outcomeOf(scenario, inView, quotaT));
    return decisions;
}

Advice advise(const Scenario& scenario, int environment, const Job& job) {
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
    Projection projection(scenario, scenario.environments[environment]);
    Season season = projection.landing(scenario.table.ownQuotaT
                                           ? *scenario.table.ownQuotaT
                                           : advise(scenario, environment, job).outcome.quotaT);
    return {std::move(projection), std::move(season)};
}

} // namespace pesca::length_survey
