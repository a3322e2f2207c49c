#pragma once

#include "core/tradeoff/analyses/frontier.h"

namespace pesca::tradeoff {

/// A policy's long-run means under each draw of a fit, each averaged over several futures so that
/// what remains is mostly the parameters, and not the weather.
struct DrawOutcomes {
    std::vector<double> valuesUsd;
    /// The central 90% of the draws.
    Interval profitUsd;
    Interval adultsT;
    Interval unfishedShare;

    /// The share of draws in which it has the higher value. A tie counts half.
    double chanceOfBeating(const DrawOutcomes& other) const;
};

/// What the uncertainty of a fit does to the results in one environment. It may be shared by
/// threads.
class PosteriorOutcomes {
public:
    /// Null without a fit, or in a table of too few futures.
    static std::shared_ptr<const PosteriorOutcomes> of(const Scenario& scenario, int environment,
                                                       const Job& job);

    PosteriorOutcomes(Scenario scenario, int environment, const Job& job);

    DrawOutcomes outcomesOf(const Policy& policy, const Valuation& valuation, const Job& job) const;
    /// The outcomes under the setting of each point of a policy's frontier.
    std::vector<DrawOutcomes> bandOf(const Policy& policy, const Frontier& frontier,
                                     const Job& job) const;
    /// The most profitable constant harvest rate under each curve, with exact management.
    std::array<double, 2> bestRates(const Job& job) const;

private:
    Scenario scenario_;
    int environment_;
    Simulator simulator_;
    mutable Memo<std::vector<Policy>, std::vector<DrawOutcomes>> lastBand_;
};

} // namespace pesca::tradeoff
