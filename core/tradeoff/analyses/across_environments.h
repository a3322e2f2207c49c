#pragma once

#include "core/tradeoff/analyses/optimum.h"

namespace pesca::tradeoff {

/// One setting of a policy, in each environment.
struct PolicyAcross {
    Policy policy;
    SearchStatus status = SearchStatus::Found;
    std::vector<Outcome> outcomes;
    std::vector<double> valuesUsd;

    /// How far V falls short of the best known in each environment: the best within the accepted
    /// risk, where anything is. A setting that gains more only by its risk has no regret.
    std::vector<double> regretsUsd;
    /// The weighted mean or the worst of its values, by the scenario's criterion.
    double overallUsd = 0;
    /// By environment: whether its risk is above the accepted one.
    std::vector<bool> tooRisky;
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
