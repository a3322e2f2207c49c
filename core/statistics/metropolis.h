#pragma once

#include "core/common/random.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <vector>

namespace pesca {

/// Metropolis steps on one point of a chain, with random numbers addressed by its iteration.
class Metropolis {
public:
    using LogWeight = std::function<double(std::span<const double>)>;

    Metropolis(std::span<double> point, const RandomStream& random, std::uint32_t iteration)
        : point_(point), random_(random), iteration_(iteration) {}

    std::span<const double> point() const { return point_; }

    /// The density, in the coordinates in which the steps that follow are symmetric.
    void weighBy(LogWeight weigh) {
        weigh_ = std::move(weigh);
        weight_ = weigh_(point_);
    }

    /// `propose` moves a copy of the point by a standard normal.
    void step(const std::function<void(std::span<double> tried, double normal)>& propose) {
        // Numbers come four to an address, and a normal is made of the first two uniforms.
        const std::uint32_t address = 4 * steps_++;
        tried_.assign(point_.begin(), point_.end());
        propose(tried_, random_.normal(iteration_, address));
        if (const double other = weigh_(tried_);
            std::log(random_.uniform(iteration_, address + 2)) < other - weight_) {
            std::ranges::copy(tried_, point_.begin());
            weight_ = other;
        }
    }

private:
    std::span<double> point_;
    const RandomStream& random_;
    std::uint32_t iteration_;
    std::uint32_t steps_ = 0;
    LogWeight weigh_;
    double weight_ = 0;
    std::vector<double> tried_;
};

} // namespace pesca
