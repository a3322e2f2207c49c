#pragma once

#include "core/common/job.h"
#include "core/statistics/convergence.h"

#include <algorithm>
#include <cmath>
#include <random>
#include <span>

namespace pesca {

/// The point of one chain, and the Metropolis steps that move it. Every sweep takes the same steps
/// in the same order, and each learns its own size during the warm-up.
class MarkovChain {
public:
    explicit MarkovChain(std::uint64_t seed) : random_(seed) {}

    std::vector<double> point;

    /// On (0, 1).
    double uniform() { return (double(random_() >> 12) + 0.5) * 0x1p-52; }

    /// Sizes change by about `learningRate` of themselves at each step.
    void beginSweep(double learningRate) {
        learningRate_ = learningRate;
        steps_ = 0;
    }

    /// `move(distance)` changes only the part `moved` of the point, and is undone by the opposite
    /// distance. `current` is logDensity() before the step, and is kept so.
    template <class Move, class LogDensity>
    void step(std::span<double> moved, const Move& move, const LogDensity& logDensity,
              double& current) {
        constexpr double wantedAcceptance = 0.3;
        if (steps_ == sizes_.size())
            sizes_.push_back(0.1);
        double& size = sizes_[steps_++];
        before_.assign(moved.begin(), moved.end());
        // Leaving out short steps mixes up to twice as fast (Yang and Rodríguez 2013).
        const double offset = 2 * uniform() - 1;
        move(size * (offset + std::copysign(1.0, offset)));
        const double tried = logDensity();
        const bool accepted = tried > current || std::log(uniform()) < tried - current;
        if (accepted)
            current = tried;
        else
            std::ranges::copy(before_, moved.begin());
        size *= 1 + learningRate_ * (double(accepted) - wantedAcceptance);
    }

private:
    std::mt19937_64 random_;
    std::vector<double> sizes_;
    std::vector<double> before_;
    std::size_t steps_ = 0;
    double learningRate_ = 0;
};

/// A density over unbounded coordinates. Its functions are called from several threads.
struct TargetDensity {
    /// Up to a constant. Minus infinity marks a point of no weight.
    std::function<double(std::span<const double> point)> logDensity;
    /// A point of some weight, scattered by a standard normal for each coordinate.
    std::function<std::vector<double>(std::span<const double> normals)> start;
    int dimensions = 0;
    /// The first so many coordinates are moved by the sampler, and the rest by `moveLatent`.
    int parameters = 0;
    std::function<void(MarkovChain&)> moveLatent;
    /// Quantities that are judged for convergence, besides the coordinates.
    std::function<std::vector<double>(std::span<const double> point)> derived;
};

struct MetropolisSample {
    /// The chains take turns, so any run of draws mixes them all.
    std::vector<std::vector<double>> draws;
    Convergence convergence;
};

/// Four chains run on until they converge with 1,000 effective draws, or reach a limit, and are
/// thinned to `count`. The result depends on the seed, and not on the threads.
MetropolisSample sampleByMetropolis(const TargetDensity& target, int count, std::uint64_t seed,
                                    const Job& job);

} // namespace pesca
