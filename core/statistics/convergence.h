#pragma once

#include <vector>

namespace pesca {

/// How far a sample can be trusted, as Stan judges it (Vehtari et al. 2021).
struct Convergence {
    /// The larger of the rank-normalised and the folded split R-hat.
    double rHat = 0;
    /// The smaller of the bulk and the tail effective size.
    double effectiveDraws = 0;

    static constexpr double largestRHat = 1.01;
    static constexpr double leastEffectiveDraws = 400;
    bool isReached() const { return rHat <= largestRHat && effectiveDraws >= leastEffectiveDraws; }
};

/// One quantity's draws, in chains of equal length.
using Chains = std::vector<std::vector<double>>;

Convergence judgeChains(const Chains& chains);
/// The worst among several quantities. A draw holds a value of each, and the draws are those of
/// one chain after another.
Convergence judgeDraws(const std::vector<std::vector<double>>& draws, int chainCount);

} // namespace pesca
