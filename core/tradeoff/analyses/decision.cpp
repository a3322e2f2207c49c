#include "core/tradeoff/analyses/decision.h"

#include "core/common/errors.h"
#include "core/statistics/root.h"
#include "core/statistics/summaries.h"
#include "core/tradeoff/management.h"
#include "core/tradeoff/plausibility.h"
#include "core/tradeoff/simulation/futures.h"

namespace pesca::tradeoff {
namespace {

// One replicate's true stock, and the two seasons that it meets.
struct Prospect {
    State<double> stock;
    std::array<double, 2> q;
    std::array<Noise<double>, 2> noise;
    std::array<Biology<double>, 2> biology;
};

// The true stock is the survey times a lognormal factor of median 1. Each future meets a factor
// and its inverse, so that sampling cannot move that median.
std::vector<Prospect> drawProspects(Scenario scenario, const Environment& environment,
                                    const Job& job) {
    scenario.simulation.seasons = 2;
    scenario.policies.clear();
    scenario.uncertainty.startSeason = scenario.stock.firstSeason; // that of the survey
    const Model model = scenario.model();
    const int half = halfOfYear(scenario.stock, 0);
    const double deviation = logDeviation(advisedSurveyCv(scenario));
    scenario.management.surveyCv.reset();
    const Futures futures(scenario, environment, Sample::Main, scenario.currentQ);
    const RandomStream errors(scenario.simulation.seed, RandomPurpose::Survey);
    // A multiple, so that each column of a table counts the same.
    const int given = replicatesOf(scenario, environment);
    const int step = std::holds_alternative<TableEnvironment>(environment.climate) ? given : 1;
    const int count = std::max(given, step * ((leastDecisionReplicates + step - 1) / step));
    const int sides = deviation > 0 ? 2 : 1;
    std::vector<Prospect> prospects(std::size_t(count) * sides);
    parallelFor(job, (count + blockLanes - 1) / blockLanes, [&](std::size_t index) {
        const int first = int(index) * blockLanes;
        const FutureBlock block = futures.draw(first, std::min(blockLanes, count - first));
        for (int lane = 0; lane < block.lanes; ++lane) {
            const double error = deviation * errors.normal(first + lane, 0);
            for (int side = 0; side < sides; ++side)
                prospects[(first + lane) * sides + side] = {
                    startState(scenario.stock).scaled(std::exp(side == 0 ? error : -error)),
                    {block.q[0][lane], block.q[1][lane]},
                    {block.noiseOf(lane, 0), block.noiseOf(lane, 1)},
                    {block.biologyOf(lane, model, half), block.biologyOf(lane, model, 1 - half)}};
        }
    });
    return prospects;
}

// Each replicate's result under one quota.
struct Results {
    std::vector<double> profits;
    std::vector<double> next;
    std::vector<double> after;
};

Management managementOfAdvice(const Scenario& scenario) {
    Management management = scenario.management;
    management.maxFraction = advisedMaxFraction(scenario);
    return management;
}

class QuotaJudge {
public:
    QuotaJudge(const Scenario& scenario, const Environment& environment, const Job& job)
        : scenario_(scenario), model_(scenario.model()),
          management_(managementOfAdvice(scenario), Fleet(), halfOfYear(scenario.stock, 0)),
          surveyedT_(startState(scenario.stock).total()),
          prospects_(drawProspects(scenario, environment, job)) {}

    int replicates() const { return int(prospects_.size()); }
    double surveyedT() const { return surveyedT_; }
    /// In whole tonnes.
    double largestAllowed() const {
        return std::floor(management_.capped(surveyedT_, surveyedT_) + 1e-6);
    }

    Results simulate(double quotaT) const {
        Results results;
        for (const Prospect& prospect : prospects_) {
            const double total = prospect.stock.total();
            const double fraction = management_.landedFraction(quotaT, total);
            const State<double> state = model_.next(prospect.stock, fraction, prospect.q[0],
                                                    prospect.biology[0], prospect.noise[0]);
            results.profits.push_back(model_.profit(fraction * total, fraction));
            results.next.push_back(state.adults);
            results.after.push_back(model_
                                        .grow(state, prospect.noise[1].survival, prospect.q[1], 0.0,
                                              prospect.biology[1])
                                        .adults);
        }
        return results;
    }

    QuotaOutcome judge(double quotaT) const {
        auto [profits, next, after] = simulate(quotaT);
        return {surveyedT_ > 0 ? quotaT / surveyedT_ : 0,
                quotaT,
                mean(profits),
                mean(next),
                spreadOf(next),
                risksOf(next),
                risksOf(after)};
    }

    // Both conditions only get worse as the quota grows.
    std::optional<BindingCondition> brokenBy(double quotaT) const {
        const QuotaOutcome outcome = judge(quotaT);
        if (outcome.nextAdultsT.median < scenario_.referencePoints.targetBiomassT)
            return BindingCondition::Target;
        if (outcome.next.belowLimit > scenario_.management.maxRisk.value_or(1))
            return BindingCondition::Risk;
        return {};
    }

private:
    Risks risksOf(const std::vector<double>& adults) const {
        const auto shareBelow = [&](double threshold) {
            return double(std::ranges::count_if(adults,
                                                [&](double value) { return value < threshold; })) /
                   double(adults.size());
        };
        return {shareBelow(scenario_.referencePoints.targetBiomassT),
                shareBelow(scenario_.referencePoints.limitBiomassT)};
    }

    const Scenario& scenario_;
    Model model_;
    SeasonManagement management_;
    double surveyedT_;
    std::vector<Prospect> prospects_;
};

void advise(const QuotaJudge& judge, Decision& decision, const Job& job) {
    double quota = judge.largestAllowed();
    if (const auto brokenAtZero = judge.brokenBy(0)) {
        decision.binding = *brokenAtZero;
        quota = 0;
    } else if (judge.brokenBy(quota)) {
        const auto isAllowed = [&](double tonnes) {
            job.throwIfCancelled();
            return !judge.brokenBy(std::floor(tonnes));
        };
        quota = std::floor(lastWhere(isAllowed, 0, quota, 0.5));
        quota += int(isAllowed(quota + 1));
        decision.binding = judge.brokenBy(quota + 1).value_or(BindingCondition::Target);
    }
    decision.advice = judge.judge(quota);
}

} // namespace

double advisedMaxFraction(const Scenario& scenario) {
    return scenario.management.maxFraction.value_or(usualMaxFraction);
}

double advisedSurveyCv(const Scenario& scenario) {
    const auto& given = scenario.management.surveyCv;
    return given ? (*given)[halfOfYear(scenario.stock, 0)] : usualSurveyCv;
}

Decision decide(const Scenario& scenario, int environment, const Job& job) {
    if (const auto stale = whySurveyIsStale(scenario))
        throw InputError(stale->message, {stale->path});
    const QuotaJudge judge(scenario, scenario.environments.at(environment), job.part(0, 0.1));
    Decision decision{.environment = scenario.environments[environment].name,
                      .replicates = judge.replicates()};
    constexpr int hundredths = 50;
    decision.curve.resize(hundredths + 1);
    parallelFor(job.part(0.1, 0.7), decision.curve.size(), [&](std::size_t step) {
        decision.curve[step] = judge.judge(double(step) * judge.surveyedT() / 100);
        decision.curve[step].fraction = double(step) / 100;
    });
    for (int step = 0; step <= hundredths; step += 5)
        decision.table.push_back(decision.curve[step]);
    advise(judge, decision, job);
    const Results unfished = judge.simulate(0);
    decision.nextIsRandom = varies(unfished.next);
    decision.afterIsRandom = varies(unfished.after);
    return decision;
}

} // namespace pesca::tradeoff
