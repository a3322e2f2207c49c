#include "core/tradeoff/analyses/decision.h"

#include "core/tradeoff/simulation/futures.h"

namespace pesca::tradeoff {
namespace {

// Two seasons cost little, and a risk of 5% is then known to within about 0.15 points.
constexpr int leastReplicates = 20'000;

// One replicate's true stock, and the two seasons that it meets.
struct Prospect {
    State<double> stock;
    std::array<double, 2> q;
    double recruitmentNoise;
};

class QuotaJudge {
public:
    QuotaJudge(const Scenario& scenario, const Environment& environment, const Job& job)
        : scenario_(scenario), model_(scenario.model()),
          surveyedT_(startState(scenario.stock).total()) {
        Scenario twoSeasons = scenario;
        twoSeasons.simulation.seasons = 2;
        twoSeasons.policies.clear();
        const Futures futures(twoSeasons, environment, Sample::Main, scenario.currentQ);
        // A multiple, so that each column of a table counts the same.
        const int given = replicatesOf(scenario, environment);
        prospects_.resize(std::size_t(given) * ((leastReplicates + given - 1) / given));
        const auto count = int(prospects_.size());
        parallelFor(job, (count + blockLanes - 1) / blockLanes, [&](std::size_t index) {
            const int first = int(index) * blockLanes;
            const FutureBlock block = futures.draw(first, std::min(blockLanes, count - first));
            const State<double> surveyed = startState(scenario.stock);
            for (int lane = 0; lane < block.lanes; ++lane) {
                const double error = block.surveyError.empty() ? 1 : block.surveyError[0][lane];
                prospects_[first + lane] = {
                    {surveyed.number / error, surveyed.adults / error, surveyed.juveniles / error},
                    {block.q[0][lane], block.q[1][lane]},
                    block.recruitmentNoise.empty() ? 1 : block.recruitmentNoise[0][lane]};
            }
        });
    }

    int replicates() const { return int(prospects_.size()); }
    double surveyedT() const { return surveyedT_; }

    QuotaOutcome judge(double quotaT) const {
        const int half = halfOfYear(scenario_.stock, 0);
        const double landedT = scenario_.management.quotaUptake[half] * quotaT;
        std::vector<double> profits;
        std::vector<double> next;
        std::vector<double> after;
        for (const Prospect& prospect : prospects_) {
            const double total = prospect.stock.total();
            const double fraction = total > 0 ? clampedToUnit(landedT / total) : 0;
            State<double> state = model_.next(prospect.stock, fraction, prospect.q[0], half);
            state.juveniles *= prospect.recruitmentNoise;
            profits.push_back(model_.profit(fraction * total, fraction));
            next.push_back(state.adults);
            after.push_back(model_.next(state, 0.0, prospect.q[1], 1 - half).adults);
        }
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
    double surveyedT_;
    std::vector<Prospect> prospects_;
};

void advise(const QuotaJudge& judge, double maxFraction, Decision& decision, const Job& job) {
    double quota = std::floor(maxFraction * judge.surveyedT() + 1e-6);
    if (const auto brokenAtZero = judge.brokenBy(0)) {
        decision.binding = *brokenAtZero;
        quota = 0;
    } else if (auto broken = judge.brokenBy(quota)) {
        double tooMuch = std::exchange(quota, 0);
        while (tooMuch - quota > 1) {
            job.throwIfCancelled();
            const double middle = std::floor((quota + tooMuch) / 2);
            const auto brokenHere = judge.brokenBy(middle);
            (brokenHere ? tooMuch : quota) = middle;
            broken = brokenHere ? brokenHere : broken;
        }
        decision.binding = *broken;
    }
    decision.advice = judge.judge(quota);
}

} // namespace

double advisedMaxFraction(const Scenario& scenario) {
    return scenario.management.maxFraction.value_or(0.35);
}

Decision decide(const Scenario& scenario, int environment, const Job& job) {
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
    advise(judge, advisedMaxFraction(scenario), decision, job);
    return decision;
}

} // namespace pesca::tradeoff
