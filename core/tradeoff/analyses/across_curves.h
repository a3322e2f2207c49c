#pragma once

#include "core/tradeoff/analyses/optimum.h"

namespace pesca::tradeoff {

/// A rule's setting whose larger regret, under the two recruitment curves, is least.
struct LeastRegret {
    SearchStatus status = SearchStatus::Found;
    Policy policy;
    /// By RecruitmentForm. Regret is the value lost against the best of all rules under that curve.
    std::array<Outcome, 2> outcomes;
    std::array<double, 2> regretsUsd{};

    double largestRegretUsd() const { return std::max(regretsUsd[0], regretsUsd[1]); }
};

struct AcrossCurves {
    int environment = 0;
    /// These three are by RecruitmentForm, and the first two then by policy.
    std::array<std::vector<Frontier>, 2> frontiers;
    std::array<std::vector<Optimum>, 2> optima;
    std::array<double, 2> bestRates{};
    std::vector<LeastRegret> leastRegret;
    /// That the row's policy, as set, has a higher value than the column's.
    std::vector<std::vector<double>> chances;
};

/// Throws InputError for a scenario without a fit.
AcrossCurves compareCurves(const Scenario& scenario, int environment, const Job& job,
                           FrontierCache* cache = nullptr);

} // namespace pesca::tradeoff
