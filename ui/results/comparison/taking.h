#pragma once

#include "ui/results/comparison/differences.h"

#include <span>

namespace pesca {

struct Taken {
    AnyScenario scenario;
    /// The difference that had to come with it, such as a rule with the choice of that rule.
    const Difference* companion = nullptr;
};

/// The scenario with the other's side of one of their differences. Throws InputError if it would
/// not be usable, neither alone nor with any one of the others.
Taken take(const AnyScenario& scenario, const Difference& difference,
           std::span<const Difference> all);

} // namespace pesca
