#include "core/tradeoff/analyses/posterior_outcomes.h"

#include "core/common/transformed.h"

namespace pesca::tradeoff {
namespace {

constexpr int simulatedDraws = 256;
constexpr int fewestDraws = 20;

Scenario withReplicatesByDraw(Scenario scenario) {
    scenario.simulation.replicates = simulatedDraws * futuresPerDraw;
    return scenario;
}

std::vector<double> meansByDraw(std::span<const double> replicates) {
    std::vector<double> means;
    for (std::size_t first = 0; first + futuresPerDraw <= replicates.size();
         first += futuresPerDraw)
        means.push_back(mean(replicates.subspan(first, futuresPerDraw)));
    return means;
}

Interval centralOfDraws(std::span<const double> replicates) {
    std::vector<double> means = meansByDraw(replicates);
    return centralInterval(means, 0.9);
}

// A scan, and the top of the parabola through its best three.
double mostProfitableRate(Scenario scenario, int environment, const Job& job) {
    constexpr double step = 0.04;
    constexpr int steps = 22;
    scenario.management = {};
    scenario.policies.clear();
    scenario.simulation.replicates = 2 * simulatedDraws;
    std::vector<Policy> rates(steps + 1);
    for (int index = 0; index <= steps; ++index)
        rates[index].rule = ConstantEffort{step * index};
    const std::vector<double> profits = transformed(
        Simulator(scenario, scenario.environments[environment], Sample::Main).evaluate(rates, job),
        [](const Outcome& outcome) { return outcome.profitUsd.mean; });
    const auto best = std::ranges::max_element(profits) - profits.begin();
    if (best == 0 || best == steps)
        return step * double(best);
    const double below = profits[best] - profits[best - 1];
    const double above = profits[best] - profits[best + 1];
    return step * (double(best) + (below - above) / (2 * (below + above)));
}

} // namespace

double DrawOutcomes::chanceOfBeating(const DrawOutcomes& other) const {
    double wins = 0;
    for (std::size_t draw = 0; draw < valuesUsd.size(); ++draw)
        wins += valuesUsd[draw] == other.valuesUsd[draw]
                    ? 0.5
                    : double(valuesUsd[draw] > other.valuesUsd[draw]);
    return wins / double(valuesUsd.size());
}

std::shared_ptr<const PosteriorOutcomes> PosteriorOutcomes::of(const Scenario& scenario,
                                                               int environment, const Job& job) {
    if (!scenario.uncertainty.exists() ||
        replicatesOf(withReplicatesByDraw(scenario), scenario.environments[environment]) <
            fewestDraws * futuresPerDraw)
        return nullptr;
    return std::make_shared<const PosteriorOutcomes>(scenario, environment, job);
}

PosteriorOutcomes::PosteriorOutcomes(Scenario scenario, int environment, const Job& job)
    : scenario_(withReplicatesByDraw(std::move(scenario))), environment_(environment),
      simulator_(scenario_, scenario_.environments[environment], Sample::ByDraw) {
    simulator_.keepFutures(job);
}

DrawOutcomes PosteriorOutcomes::outcomesOf(const Policy& policy, const Valuation& valuation,
                                           const Job& job) const {
    const ReplicateResults all = simulator_.byReplicate(policy, valuation, job.quiet());
    return {meansByDraw(all.replicateValues), centralOfDraws(all.replicateProfitsUsd),
            centralOfDraws(all.replicateAdultsT), centralOfDraws(all.replicateShares)};
}

std::vector<DrawOutcomes> PosteriorOutcomes::bandOf(const Policy& policy, const Frontier& frontier,
                                                    const Job& job) const {
    const std::vector<Policy> settings = frontier.settingsOf(policy);
    return lastBand_.get(settings, [&] {
        std::vector<DrawOutcomes> band(settings.size());
        parallelFor(job, settings.size(), [&](std::size_t point) {
            band[point] = outcomesOf(settings[point], {}, job.onOneThread());
        });
        return band;
    });
}

std::array<double, 2> PosteriorOutcomes::bestRates(const Job& job) const {
    std::array<double, 2> rates{};
    for (const RecruitmentForm form : fittedForms)
        rates[int(form)] =
            mostProfitableRate(underCurve(scenario_, form), environment_, job.quiet());
    return rates;
}

} // namespace pesca::tradeoff
