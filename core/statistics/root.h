#pragma once

#include <cmath>
#include <numeric>

namespace pesca {

/// The one root finder. A condition holds at `inside` and fails at `outside`, either of which may
/// be the larger. Returns a value at which it holds, within the tolerance of where it stops
/// holding. It bisects, and so needs no slope and copes with steps and flat stretches.
template <class Condition>
double lastWhere(const Condition& holds, double inside, double outside, double tolerance) {
    while (std::abs(outside - inside) > tolerance) {
        const double middle = std::midpoint(inside, outside);
        if (middle == inside || middle == outside)
            break;
        (holds(middle) ? inside : outside) = middle;
    }
    return inside;
}

} // namespace pesca
