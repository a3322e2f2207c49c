#pragma once

#include "core/tradeoff/analyses/optimum.h"

/// Policies across several cases: the scenario's environments, or the recruitment curves of its fit
/// in the order of RecruitmentForm.
namespace pesca::tradeoff {

/// One setting of a policy, in each case. Unless it was found, it has only its policy.
struct PolicyAcross {
    SearchStatus status = SearchStatus::Found;
    Policy policy;
    std::vector<Outcome> outcomes;
    std::vector<double> valuesUsd;
    /// How far V falls short of the best known in each case: the best within the accepted risk,
    /// where anything is. A setting that gains more only by its risk has no regret.
    std::vector<double> regretsUsd;
    /// Across environments: the weighted mean or the worst of its values, by the criterion.
    double overallUsd = 0;

    bool found() const { return status == SearchStatus::Found; }
};

struct Across {
    /// These two are by case, and then by policy.
    std::vector<std::vector<Frontier>> frontiers;
    std::vector<std::vector<Optimum>> optima;
    /// Each policy's one best setting for all cases, within the accepted risk in every one.
    std::vector<PolicyAcross> robust;
};

struct AcrossEnvironments : Across {
    std::vector<PolicyAcross> asSet;
};

/// A robust setting is the one whose larger regret is least.
struct AcrossCurves : Across {
    int environment = 0;
    std::array<double, 2> bestRates{};
    /// That the row's policy, as set, has a higher value than the column's.
    std::vector<std::vector<double>> chances;
};

AcrossEnvironments compareEnvironments(const Scenario& scenario, const Job& job,
                                       FrontierCache* cache = nullptr);
/// Throws InputError for a scenario without a fit.
AcrossCurves compareCurves(const Scenario& scenario, int environment, const Job& job,
                           FrontierCache* cache = nullptr);

} // namespace pesca::tradeoff
