#pragma once

#include "core/tradeoff/analyses/optimum.h"
#include "ui/results/presentation/study.h"

namespace pesca::tradeoff {

/// Every policy's indicators in one environment, as set or at its best.
struct PolicyResults {
    QString environment;
    double unfishedAdultsT = 0;
    double biomassValueUsdPerT = 0;
    std::vector<Performance> performances;
    std::vector<Tie> ties;
    /// Policies that have no optimum.
    std::vector<Optimum> missing;
    Outcome unfished;
    int environmentIndex = 0;
};

PolicyResults resultsAsSet(const Fishery& fishery, const Job& job);
PolicyResults resultsAtBest(const Fishery& fishery, const Job& job, FrontierCache* cache = nullptr);

Presentation presentAsSet(const Scenario& scenario, std::span<const PolicyResults> results);
Presentation presentAtBest(const Scenario& scenario, std::span<const PolicyResults> results);

Study indicatorsStudy();
Study optimumStudy(const std::shared_ptr<FrontierCache>& cache);

} // namespace pesca::tradeoff
