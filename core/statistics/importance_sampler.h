#pragma once

#include "core/common/job.h"
#include "core/statistics/convergence.h"

#include <cstdint>
#include <span>

namespace pesca {

/// A density over a few unbounded coordinates that can only be estimated, as by a particle filter.
struct EstimatedDensity {
    /// The log of an unbiased estimate, up to a constant. The same id and effort give the same one,
    /// and its variance falls as the effort grows. It is called from several threads.
    std::function<double(std::span<const double> point, std::uint32_t id, int effort)> logEstimate;
    /// Roughly where it lies, as a prior would say.
    std::vector<double> centre;
    std::vector<double> scale;
    /// Efforts are multiples of the least.
    int leastEffort = 1;
    int mostEffort = 1;
};

struct ImportanceDraw {
    std::vector<double> point;
    /// With the sample's effort, it gives again the estimate that weighed this draw.
    std::uint32_t id = 0;
};

struct ImportanceSample {
    /// Of equal weight, and mixed so that any run of them is a fair sample. Empty if no point had
    /// any weight.
    std::vector<ImportanceDraw> draws;
    int effort = 0;
    Convergence convergence;
};

/// Adaptive multiple importance sampling (Cornuet et al. 2012). It runs on until the sample has
/// converged or reaches a limit. The result depends on the seed and the variant, and not on the
/// threads.
ImportanceSample sampleByImportance(const EstimatedDensity& density, int count, std::uint64_t seed,
                                    std::uint32_t variant, const Job& job);

} // namespace pesca
