#pragma once

#include "core/common/memo.h"
#include "core/tradeoff/analyses/fishery.h"

namespace pesca::tradeoff {

enum class SearchStatus { Found, NoneWithinRisk, NotConverged };

struct FrontierPoint : Trial {
    /// On fresh replicates, where the environment has them.
    std::optional<Outcome> fresh;
};

/// One policy's best settings, from the most profit to the most biomass.
struct Frontier {
    SearchStatus status = SearchStatus::Found;
    /// Empty unless it was found.
    std::vector<FrontierPoint> points;

    /// The policy at each point.
    std::vector<Policy> settingsOf(const Policy& policy) const;
    /// The index of the point of most value.
    std::size_t bestFor(const Valuation& valuation) const;
    /// The index of the point that leaves most nearly this biomass.
    std::size_t nearestTo(double biomassT) const;
};

/// All that a policy's frontier in one environment depends on.
std::vector<FieldValue> frontierInputs(Scenario scenario, const Environment& environment,
                                       const Policy& policy);
/// By those inputs, so that an edit recomputes only what it affects.
using FrontierCache = Memo<std::vector<FieldValue>, Frontier, 400>;

Frontier findFrontier(const Fishery& fishery, const Policy& policy, const Job& job);
/// The frontier of each of the scenario's policies.
std::vector<Frontier> findFrontiers(const Fishery& fishery, const Job& job,
                                    FrontierCache* cache = nullptr);

/// The most biomass that a frontier leaves with at least this profit, if it reaches it.
std::optional<double> mostBiomassWith(const Frontier& frontier, double profitUsd);

} // namespace pesca::tradeoff
