#include "core/tradeoff/present_stock.h"

#include "core/statistics/samples.h"

namespace pesca::tradeoff {

bool startsFromFit(const Scenario& scenario) {
    return scenario.uncertainty.exists() && scenario.decision.start == DecisionStart::Fit;
}

PresentStock::PresentStock(const Scenario& scenario) {
    constexpr double leastShareOfFit = 0.7;
    // Both halves of the draws, in proportion to the curves' weights.
    const DrawDealer dealer(scenario);
    std::vector<ReplicateDraw> draws;
    for (int replicate = 0; replicate < scenario.uncertainty.draws.front().rows(); ++replicate)
        draws.insert(draws.end(), {dealer.deal(replicate, false), dealer.deal(replicate, true)});
    const auto factorOf = [&](const ReplicateDraw& draw) {
        return draw.dynamics.management.surveyFactor(scenario.uncertainty.startSeason - 1);
    };
    totalT = spreadOver(draws, [](const ReplicateDraw& draw) { return draw.stock.total(); });
    const double adultShare = spreadOver(draws, [](const ReplicateDraw& draw) {
                                  return draw.stock.adults / draw.stock.total();
                              }).median;
    const double adultsPerT = spreadOver(draws, [](const ReplicateDraw& draw) {
                                  return draw.stock.number / draw.stock.adults;
                              }).median;

    const History& history = scenario.history;
    const auto seenTotal = valueAt(history.biomassT, history.presentSeason());
    const auto seenAdults = valueAt(history.spawnersT, history.presentSeason());
    const double total = seenTotal    ? *seenTotal
                         : seenAdults ? *seenAdults / adultShare
                                      : spreadOver(draws, [&](const ReplicateDraw& draw) {
                                            return factorOf(draw) * draw.stock.total();
                                        }).median;
    const double adults = std::min(total, seenAdults.value_or(adultShare * total));
    surveyed = {adults * adultsPerT, adults, total - adults};
    isSurveyed = history.isOpen();
    if (!isSurveyed)
        return;
    const double seen = seenTotal.value_or(adults);
    const auto expected =
        scenario.uncertainty.expectedSurveyT.value_or(std::array{seen, seen, seen});
    isSurprising = seen < expected.front() || seen > expected.back();
    isAlarming = seen < expected.front() ||
                 total / spreadOver(draws, factorOf).median < leastShareOfFit * totalT.median;
}

// Shaw's closed form (2006).
double surveyErrorQuantile(double probability) {
    const double root = std::sqrt(4 * probability * (1 - probability));
    return std::copysign(2 * std::sqrt(std::max(0.0, std::cos(std::acos(root) / 3) / root - 1)),
                         probability - 0.5);
}

} // namespace pesca::tradeoff
