#pragma once

#include "core/common/job.h"
#include "core/common/random.h"
#include "core/statistics/least_squares.h"

/// The residual bootstrap.
namespace pesca {

/// New series of observations: the fitted values, plus residuals drawn with replacement.
class Resampler {
public:
    Resampler(Numbers fitted, const Numbers& residuals, int parameters, const RandomStream& stream);

    Numbers series(std::size_t replicate) const;

private:
    Numbers fitted_;
    Numbers errors_;
    RandomStream stream_;
};

/// What refit(replicate) gives where it converges, in order. None if most do not.
template <class Refit>
auto convergedRefits(int replicates, const Job& job, Refit refit) {
    std::vector<decltype(refit(0))> all(replicates);
    parallelFor(job, all.size(), [&](std::size_t replicate) { all[replicate] = refit(replicate); });
    std::vector<typename decltype(refit(0))::value_type> converged;
    for (const auto& one : all) {
        if (one)
            converged.push_back(*one);
    }
    if (2 * converged.size() < all.size())
        converged.clear();
    return converged;
}

} // namespace pesca
