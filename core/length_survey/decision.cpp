#include "core/length_survey/decision.h"

#include "core/common/transformed.h"
#include "core/length_survey/plausibility.h"
#include "core/statistics/summaries.h"

namespace pesca::length_survey {
namespace {

// The largest value up to `most` at which a condition holds that holds at zero.
double largestWhere(double most, const std::function<bool(double)>& holds) {
    double low = 0;
    if (holds(most))
        return most;
    for (int halving = 0; halving < 36; ++halving) {
        const double middle = (low + most) / 2;
        (holds(middle) ? low : most) = middle;
    }
    return low;
}

QuotaOutcome outcomeOf(const Scenario& scenario, const Outlook& outlook, double quotaT) {
    const Projection& projection = outlook.projection();
    const Season season = projection.landing(quotaT);
    QuotaOutcome outcome{
        .quotaT = quotaT,
        .fraction = quotaT / scenario.surveyBiomassT(),
        .isLanded = season.catchT >= quotaT * (1 - 1e-6) - 1e-6,
        .fishingMortality = season.fishingMortality,
        .spawners = outlook.spawnersAfter(quotaT),
        .riskBelowTarget = outlook.riskBelow(scenario.advice.targetBiomassT, quotaT),
        .riskBelowLimit = outlook.riskBelow(scenario.advice.limitBiomassT, quotaT)};
    const JuvenileShares juveniles = projection.juvenilesAmong(season.caught);
    outcome.juvenileShareByNumber = juveniles.byNumber;
    outcome.juvenileShareByWeight = juveniles.byWeight;
    return outcome;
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

Advice adviceOf(const Scenario& scenario, const Outlook& outlook) {
    const AdviceRule& rule = scenario.advice;
    const auto [quotaT, binding] = largestQuota(
        scenario, outlook.projection().mostCatchT(),
        [&](double each) { return outlook.medianAfter(each) >= rule.targetBiomassT; },
        [&](double each) { return outlook.riskBelow(rule.limitBiomassT, each); });
    return {outcomeOf(scenario, outlook, quotaT), binding};
}

// The environment is drawn by its weight, after the quota is set.
class Mixture {
public:
    Mixture(const Scenario& scenario, const std::vector<std::optional<Outlook>>& outlooks)
        : scenario_(scenario) {
        double total = 0;
        for (const Environment& environment : scenario.environments)
            total += environment.weight;
        for (std::size_t index = 0; index < outlooks.size(); ++index) {
            if (const std::optional<Outlook>& outlook = outlooks[index];
                outlook && scenario.environments[index].weight > 0)
                parts_.emplace_back(scenario.environments[index].weight / total, &*outlook);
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
        for (const auto& [weight, outlook] : parts_)
            mostT = std::max(mostT, outlook->spawnersAfter(quotaT).high90T);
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
        for (const auto& [weight, outlook] : parts_)
            risk += weight * outlook->riskBelow(thresholdT, quotaT);
        return risk;
    }

    QuotaOutcome outcomeAt(double quotaT) const {
        QuotaOutcome mixed{quotaT, quotaT / scenario_.surveyBiomassT()};
        for (const auto& [weight, outlook] : parts_) {
            const QuotaOutcome own = outcomeOf(scenario_, *outlook, quotaT);
            for (const auto member :
                 {&QuotaOutcome::fishingMortality, &QuotaOutcome::juvenileShareByNumber,
                  &QuotaOutcome::juvenileShareByWeight, &QuotaOutcome::riskBelowTarget,
                  &QuotaOutcome::riskBelowLimit})
                mixed.*member += weight * own.*member;
        }
        mixed.spawners = {quantileAt(0.05, quotaT), quantileAt(0.5, quotaT),
                          quantileAt(0.95, quotaT)};
        return mixed;
    }

    const Scenario& scenario_;
    std::vector<std::pair<double, const Outlook*>> parts_;
};

double lastFraction(const Scenario& scenario) {
    return std::max(0.5, scenario.advice.maxFraction);
}

} // namespace

Decisions decide(const Scenario& scenario, const Job& job) {
    requireUsableSurvey(scenario);
    Decisions decisions{scenario.surveyBiomassT(),
                        std::vector<Decision>(scenario.environments.size())};
    std::vector<std::optional<Outlook>> outlooks(scenario.environments.size());
    parallelFor(job, outlooks.size(), [&](std::size_t index) {
        const Outlook& outlook =
            outlooks[index].emplace(scenario, scenario.environments[index], job);
        Decision& decision = decisions.each[index] = {
            .advice = adviceOf(scenario, outlook), .mostCatchT = outlook.projection().mostCatchT()};
        for (int row = 0; (row - 1) * scenario.table.step < lastFraction(scenario) - 1e-9; ++row) {
            job.throwIfCancelled();
            const double fraction = std::round(1e9 * row * scenario.table.step) / 1e9;
            decision.table
                .emplace_back(outcomeOf(scenario, outlook, fraction * decisions.surveyBiomassT))
                .fraction = fraction;
        }
        if (scenario.table.ownQuotaT)
            decision.own = outcomeOf(scenario, outlook, *scenario.table.ownQuotaT);
    });
    decisions.mixture = Mixture(scenario, outlooks).advice();
    return decisions;
}

std::vector<QuotaOutcome> traceQuotas(const Scenario& scenario, int environment, const Job& job) {
    requireUsableSurvey(scenario);
    const Outlook outlook(scenario, scenario.environments[environment], job);
    const double mostT = std::min(lastFraction(scenario) * scenario.surveyBiomassT(),
                                  outlook.projection().mostCatchT());
    return transformed(evenlySpaced(0, mostT, 41),
                       [&](double quotaT) { return outcomeOf(scenario, outlook, quotaT); });
}

Advice advise(const Scenario& scenario, int environment, const Job& job) {
    requireUsableSurvey(scenario);
    return adviceOf(scenario, Outlook(scenario, scenario.environments[environment], job));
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

} // namespace pesca::length_survey
