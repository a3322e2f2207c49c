#pragma once

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace pesca {

struct RootTrial {
    double x = 0;
    double margin = NAN;
};

/// Between a, which has just replaced c, and b (Chandrupatla 1997). It follows the parabola of x
/// against the margin if that does not turn, and else bisects, as it always does at a step.
inline double nextRootTrial(RootTrial a, RootTrial b, RootTrial c, double tolerance) {
    const double middle = std::midpoint(a.x, b.x);
    const double run = (a.x - b.x) / (c.x - b.x);
    const double rise = (a.margin - b.margin) / (c.margin - b.margin);
    if (!(rise * rise < run && (1 - rise) * (1 - rise) < 1 - run))
        return middle;
    const auto weightOf = [&](RootTrial own, RootTrial other) {
        return a.margin / (own.margin - a.margin) * other.margin / (own.margin - other.margin);
    };
    const double share = weightOf(b, c) + weightOf(c, b) * (c.x - a.x) / (b.x - a.x);
    const double least = std::min(0.5, tolerance / std::abs(b.x - a.x) / 2);
    const double x = std::lerp(a.x, b.x, std::clamp(share, least, 1 - least));
    return x == a.x || x == b.x ? middle : x;
}

/// The one root finder. A condition holds at `inside` and fails at `outside`, either of which may
/// be the larger. Returns a value at which it holds, within the tolerance of where it stops
/// holding. It needs no slope, and copes with steps and flat stretches.
///
/// A yes or no is bisected. The condition may instead give a margin, which is above zero where it
/// holds. Where that is smooth, interpolation takes about a quarter of the steps.
template <class Condition>
double lastWhere(const Condition& holds, double inside, double outside, double tolerance) {
    RootTrial in{inside};
    RootTrial out{outside};
    double x = std::midpoint(inside, outside);
    while (std::abs(out.x - in.x) > tolerance && x != in.x && x != out.x) {
        const RootTrial tried{x, double(holds(x))};
        const RootTrial replaced = std::exchange(tried.margin > 0 ? in : out, tried);
        x = nextRootTrial(tried, tried.margin > 0 ? out : in, replaced, tolerance);
    }
    return in.x;
}

} // namespace pesca
