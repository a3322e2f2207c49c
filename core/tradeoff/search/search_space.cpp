#include "core/tradeoff/search/search_space.h"

namespace pesca::tradeoff {

SearchSpace::SearchSpace(Policy policy, const StockScale& scale)
    : policy_(std::move(policy)), scale_(scale) {
    for (const Tunable& tunable : tunablesOf(policy_.rule, scale_)) {
        isFree_.push_back(!policy_.locked.contains(tunable.key.toString()) &&
                          tunable.min < tunable.max);
        if (isFree_.back()) {
            lower_.push_back((tunable.min - tunable.origin) / tunable.scale);
            upper_.push_back((tunable.max - tunable.origin) / tunable.scale);
        }
    }
}

double SearchSpace::levelAddedBy(const std::vector<Tunable>& tunables) const {
    double level = 0;
    for (const Tunable& tunable : tunables)
        level += *tunable.value * tunable.addsToLevel;
    return level;
}

SearchSpace::Coordinates SearchSpace::coordinatesOf(Rule rule) const {
    const std::vector<Tunable> tunables = tunablesOf(rule, scale_);
    if (!tunables.empty())
        *tunables.front().value += levelAddedBy(tunables);
    Coordinates point;
    for (std::size_t index = 0; index < tunables.size(); ++index) {
        if (isFree_[index])
            point.push_back((*tunables[index].value - tunables[index].origin) /
                            tunables[index].scale);
    }
    return point;
}

Rule SearchSpace::ruleAt(std::span<const double> point) const {
    Rule rule = policy_.rule;
    const std::vector<Tunable> tunables = tunablesOf(rule, scale_);
    auto coordinate = point.begin();
    for (std::size_t index = 0; index < tunables.size(); ++index) {
        const Tunable& tunable = tunables[index];
        if (isFree_[index])
            *tunable.value = std::clamp(*coordinate++ * tunable.scale + tunable.origin, tunable.min,
                                        tunable.max);
    }
    if (!tunables.empty())
        *tunables.front().value -= levelAddedBy(tunables);
    return withLockedValues(rule);
}

Rule SearchSpace::withLockedValues(Rule rule) const {
    Rule own = policy_.rule;
    const std::vector<Tunable> given = tunablesOf(own, scale_);
    const std::vector<Tunable> tunables = tunablesOf(rule, scale_);
    for (std::size_t index = 0; index < tunables.size(); ++index) {
        if (!isFree_[index])
            *tunables[index].value = *given[index].value;
    }
    std::visit(
        [&](auto& held) {
            if constexpr (requires { held.mend(policy_.locked); })
                held.mend(policy_.locked);
        },
        rule);
    return rule;
}

Rule SearchSpace::between(const Rule& from, const Rule& to, double share) const {
    Coordinates point = coordinatesOf(from);
    std::ranges::transform(point, coordinatesOf(to), point.begin(),
                           [&](double a, double b) { return std::lerp(a, b, share); });
    return ruleAt(point);
}

std::vector<Rule> SearchSpace::seeds(double intensity) const {
    std::vector<Rule> rules;
    std::visit(
        [&](const auto& held) {
            for (const auto& seed : held.seeds(intensity, scale_))
                rules.push_back(withLockedValues(seed));
        },
        policy_.rule);
    return rules;
}

std::optional<Rule> SearchSpace::imitating(const Rule& other) const {
    return std::visit(
        [&](const auto& held, const auto& imitated) -> std::optional<Rule> {
            if constexpr (requires { held.containing(imitated); })
                return withLockedValues(held.containing(imitated));
            return {};
        },
        policy_.rule, other);
}

} // namespace pesca::tradeoff
