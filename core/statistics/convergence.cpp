#include "core/statistics/sampler.h"

#include "core/common/transformed.h"
#include "core/statistics/summaries.h"

#include <cmath>

namespace pesca {

// As in Gelman et al., Bayesian Data Analysis, 3rd edition, section 11.5.
Convergence judgeChains(const std::vector<std::vector<double>>& chains) {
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

} // namespace pesca
