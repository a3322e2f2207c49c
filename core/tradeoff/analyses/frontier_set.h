#pragma once

#include "core/tradeoff/analyses/frontier.h"
#include "core/tradeoff/analyses/posterior_outcomes.h"

namespace pesca::tradeoff {

/// The frontiers of one environment, with the rules as they are set.
struct FrontierSet {
    FrontierSet(const Fishery& fishery, const Job& job, FrontierCache* cache = nullptr);

    const QString& environmentName() const { return scenario.environments[environment].name; }
    /// A policy at one point of its frontier.
    Policy settingAt(std::size_t policy, std::size_t point) const;
    /// The index of its point of most value for the objective, if it has a frontier.
    std::optional<std::size_t> bestPoint(std::size_t policy) const;

    Scenario scenario;
    int environment = 0;
    Valuation valuation;
    /// The points are in detail if the objective weighs steadiness.
    std::vector<Frontier> frontiers;
    std::vector<Outcome> asSet;
    Outcome unfished;
};

/// What a fit leaves unknown about the rule whose best point has most value.
struct LeaderByDraw {
    LeaderByDraw(const FrontierSet& set, const PosteriorOutcomes& posterior, const Job& job);

    std::size_t policy = 0;
    DrawOutcomes asSet;
    std::vector<DrawOutcomes> band;
    /// That its best point beats it as set, and the best point of the next rule.
    std::optional<double> chanceOfGain;
    std::optional<double> chanceOfLead;
    /// Empty where only one curve is simulated.
    std::optional<std::array<double, 2>> bestRates;
};

} // namespace pesca::tradeoff
