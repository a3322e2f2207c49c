#include "core/tradeoff/present_stock.h"

#include "core/statistics/samples.h"

namespace pesca::tradeoff {

bool startsFromFit(const Scenario& scenario) {
    return scenario.uncertainty.exists() && scenario.decision.start == DecisionStart::Fit;
}

PresentStock presentStockOfFit(const Scenario& scenario) {
    constexpr double leastShareOfFit = 0.7;
    // Both halves of the draws, in proportion to the curves' weights.
    const ReplicateDraws dealer(scenario);
    std::vector<ReplicateDraw> draws;
    for (int replicate = 0; replicate < scenario.uncertainty.draws.front().rows(); ++replicate)
        draws.insert(draws.end(), {dealer.deal(replicate, false), dealer.deal(replicate, true)});
    const auto median = [&](auto measure) { return spreadOver(draws, measure).median; };
    const auto factorOf = [&](const ReplicateDraw& draw) {
        return draw.dynamics.management.surveyFactor(scenario.uncertainty.startSeason - 1);
    };
    const double adultShare =
        median([](const auto& draw) { return draw.stock.adults / draw.stock.total(); });
    const double adultsPerT =
        median([](const auto& draw) { return draw.stock.number / draw.stock.adults; });
    const double fittedT = median([](const auto& draw) { return draw.stock.total(); });
    const double expectedT =
        median([&](const auto& draw) { return factorOf(draw) * draw.stock.total(); });

    const History& history = scenario.history;
    const auto seenTotal = valueAt(history.biomassT, history.presentSeason());
    const auto seenAdults = valueAt(history.spawnersT, history.presentSeason());
    const double total = seenTotal.value_or(seenAdults ? *seenAdults / adultShare : expectedT);
    const double adults = std::min(total, seenAdults.value_or(adultShare * total));
    PresentStock present{{adults * adultsPerT, adults, total - adults}, history.isOpen()};
    if (!present.isSurveyed)
        return present;
    const double seen = seenTotal.value_or(adults);
    const auto range = scenario.uncertainty.expectedSurveyT.value_or(std::array{seen, seen, seen});
    present.isSurprising = seen < range.front() || seen > range.back();
    present.isAlarming =
        seen < range.front() || total / median(factorOf) < leastShareOfFit * fittedT;
    return present;
}

// Shaw's closed form (2006).
double surveyErrorQuantile(double probability) {
    const double root = std::sqrt(4 * probability * (1 - probability));
    return std::copysign(2 * std::sqrt(std::max(0.0, std::cos(std::acos(root) / 3) / root - 1)),
                         probability - 0.5);
}

} // namespace pesca::tradeoff
