#include "core/statistics/convergence.h"

#include "core/common/transformed.h"
#include "core/statistics/summaries.h"

#include <cmath>

namespace pesca {
namespace {

// Split R-hat and the effective size of the mean, as in Gelman et al., Bayesian Data Analysis, 3rd
// edition, section 11.5.
Convergence judgeMeans(const Chains& chains) {
    // A chain that drifts differs between its halves.
    const std::size_t length = chains.front().size() / 2;
    std::vector<std::span<const double>> halves;
    for (const std::vector<double>& chain : chains)
        halves.insert(halves.end(),
                      {std::span(chain).first(length), std::span(chain).last(length)});
    const double within =
        mean(transformed(halves, [](auto half) { return std::pow(standardDeviation(half), 2); }));
    const double between = std::pow(standardDeviation(transformed(halves, mean)), 2);
    const double variance = within * (1 - 1 / double(length)) + between;
    if (!(within > 0))
        return {HUGE_VAL, 0};

    const auto correlation = [&](std::size_t lag) {
        double squares = 0;
        for (const auto half : halves) {
            for (std::size_t index = lag; index < length; ++index)
                squares += std::pow(half[index] - half[index - lag], 2);
        }
        return 1 - squares / double(halves.size() * (length - lag)) / (2 * variance);
    };
    // Geyer's rule: sums of neighbouring pairs are positive and falling, until noise takes over.
    double time = -1;
    double pair = HUGE_VAL;
    for (std::size_t lag = 0; lag + 2 < length; lag += 2) {
        pair = std::min(pair, correlation(lag) + correlation(lag + 1));
        if (pair <= 0)
            break;
        time += 2 * pair;
    }
    return {std::sqrt(variance / within), double(halves.size() * length) / std::max(time, 1.0)};
}

template <class Function>
Chains mappedDraws(Chains chains, Function function) {
    for (std::vector<double>& chain : chains)
        std::ranges::transform(chain, chain.begin(), function);
    return chains;
}

std::vector<double> sortedDraws(const Chains& chains) {
    std::vector<double> all;
    for (const std::vector<double>& chain : chains)
        all.insert(all.end(), chain.begin(), chain.end());
    std::ranges::sort(all);
    return all;
}

// Each draw becomes the normal quantile of its rank. Equal draws share their mean rank.
Chains rankNormalised(const Chains& chains) {
    const std::vector<double> all = sortedDraws(chains);
    return mappedDraws(chains, [&](double value) {
        const auto [first, end] = std::equal_range(all.begin(), all.end(), value);
        const double rank = double((first - all.begin()) + (end - all.begin()) + 1) / 2;
        return normalQuantile((rank - 0.375) / (double(all.size()) + 0.25));
    });
}

} // namespace

Convergence judgeChains(const Chains& chains) {
    std::vector<double> all = sortedDraws(chains);
    const Spread spread = spreadOf(all);
    Convergence worst = judgeMeans(rankNormalised(chains));
    // Chains of unlike spread differ in their distances from the median.
    const Chains folded =
        mappedDraws(chains, [&](double value) { return std::abs(value - spread.median); });
    worst.rHat = std::max(worst.rHat, judgeMeans(rankNormalised(folded)).rHat);
    for (const double end : {spread.low90, spread.high90}) {
        const Chains below =
            mappedDraws(chains, [&](double value) { return double(value <= end); });
        worst.effectiveDraws = std::min(worst.effectiveDraws, judgeMeans(below).effectiveDraws);
    }
    return worst;
}

Convergence judgeDraws(const std::vector<std::vector<double>>& draws, int chainCount) {
    if (draws.empty())
        return {HUGE_VAL, 0};
    Convergence worst{0, HUGE_VAL};
    for (std::size_t quantity = 0; quantity < draws.front().size(); ++quantity) {
        Chains chains(chainCount);
        for (std::size_t place = 0; place < draws.size(); ++place)
            chains[place * chainCount / draws.size()].push_back(draws[place][quantity]);
        const Convergence own = judgeChains(chains);
        worst = {std::max(worst.rHat, own.rHat),
                 std::min(worst.effectiveDraws, own.effectiveDraws)};
    }
    return worst;
}

} // namespace pesca
