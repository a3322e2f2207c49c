#pragma once

#include "core/tradeoff/analyses/optimum.h"

namespace pesca::tradeoff {

/// One setting of a policy, in each environment.
struct PolicyAcross {
    Policy policy;
    SearchStatus status = SearchStatus::Found;
    std::vector<Outcome> outcomes;
    std::vector<double> valuesUsd;
    /// The best V known in each environment, of any setting of any policy, less this one's.
    std::vector<double> regretsUsd;
    /// The weighted mean or the worst of its values, by the scenario's criterion.
    double overallUsd = 0;
};

struct AcrossEnvironments {
    /// By environment, then by policy.
    std::vector<std::vector<Frontier>> frontiers;
    std::vector<PolicyAcross> asSet;
    /// Each policy's one best setting for all environments, within the accepted risk in every one.
    std::vector<PolicyAcross> robust;
};

AcrossEnvironments compareEnvironments(const Scenario& scenario, const Job& job,
                                       FrontierCache* cache = nullptr);

} // namespace pesca::tradeoff
