#pragma once

#include "core/tradeoff/policies/policy.h"

#include <span>

namespace pesca::tradeoff {

/// The settings of one policy as points whose coordinates are its unlocked parameters, each scaled
/// to about 1. The values that the user gave to those parameters play no part.
class SearchSpace {
public:
    using Coordinates = std::vector<double>;

    SearchSpace(Policy policy, const StockScale& scale);

    int dimensions() const { return int(lower_.size()); }
    const Coordinates& lower() const { return lower_; }
    const Coordinates& upper() const { return upper_; }

    Coordinates coordinatesOf(Rule rule) const;
    Rule ruleAt(std::span<const double> point) const;
    /// The setting a share of the way from one to another.
    Rule between(const Rule& from, const Rule& to, double share) const;
    Policy policyWith(const Rule& rule) const { return policy_.with(rule); }
    Rule withLockedValues(Rule rule) const;

    /// One setting from each of the rule's families, fishing harder from 0 (not at all) to 1.
    std::vector<Rule> seeds(double intensity) const;
    /// The setting that behaves as another type of rule does, if this type contains that one.
    std::optional<Rule> imitating(const Rule& other) const;

private:
    double levelAddedBy(const std::vector<Tunable>& tunables) const;

    Policy policy_;
    StockScale scale_;
    std::vector<bool> isFree_;
    Coordinates lower_;
    Coordinates upper_;
};

} // namespace pesca::tradeoff
