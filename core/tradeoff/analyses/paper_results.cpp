#include "core/tradeoff/analyses/paper_results.h"

namespace pesca::tradeoff {
namespace {

template <class Type>
const Frontier* frontierOf(const FrontierSet& set) {
    for (std::size_t index = 0; index < set.frontiers.size(); ++index) {
        if (std::holds_alternative<Type>(set.scenario.policies[index].rule) &&
            !set.frontiers[index].points.empty())
            return &set.frontiers[index];
    }
    return nullptr;
}

} // namespace

std::optional<PaperResults> checkPaper(const FrontierSet& set) {
    const std::array all{frontierOf<ConstantCatch>(set), frontierOf<ConstantEscapement>(set),
                         frontierOf<ConstantEffort>(set), frontierOf<Adaptive>(set)};
    if (std::ranges::count(all, nullptr) > 0)
        return {};
    const Frontier& escapement = *all[1];
    const Frontier& effort = *all[2];
    const Frontier& adaptive = *all[3];
    const auto mostProfit = [](const Frontier& frontier) {
        return frontier.points.front().profit();
    };
    const auto [least, most] =
        std::minmax({mostProfit(escapement), mostProfit(effort), mostProfit(adaptive)});
    const Trial& richest = effort.points.front();
    PaperResults results{
        .constantCatchUsd = mostProfit(*all[0]),
        .othersUsd = {least, most},
        .profitsAreAlike = least > 0.9 * most && mostProfit(*all[0]) < 0.9 * least,
        .mostBiomassIsUnfished = std::ranges::all_of(
            all, [](const Frontier* one) { return one->points.back().outcome.catchT.mean == 0; }),
        .adaptiveGain =
            shareOf(mostBiomassWith(adaptive, richest.profit()).value_or(0) - richest.biomass(),
                    richest.biomass()),
        .ranksInOrder = true};
    for (const double weight : {0.0, 0.25, 0.5, 0.75}) {
        const Valuation value{1 - weight,
                              weight * perBiomass(richest.profit(), set.unfished.biomassT())};
        const auto best = [&](const Frontier& one) {
            return value(one.points[one.bestFor(value)].outcome);
        };
        results.ranksInOrder = results.ranksInOrder && best(escapement) < best(effort) &&
                               best(effort) < best(adaptive);
    }
    return results;
}

} // namespace pesca::tradeoff
