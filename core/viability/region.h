#pragma once

#include "core/viability/model.h"

#include <functional>

namespace pesca::viability {

/// A part of the plane of two biomasses or two catches.
struct Region {
    /// Polygons that do not overlap.
    std::vector<std::vector<Tonnes>> outlines;
    /// Meaningless without outlines.
    Box bounds;
    /// It is the whole of its bounds.
    bool isBox = false;
};

/// Samples the box, and finds the edges by bisection. A part smaller than the sampling may be
/// missed, unless it holds the known point.
Region traceRegion(const Box& box, const std::function<bool(Tonnes)>& isInside,
                   std::optional<Tonnes> known = {});

} // namespace pesca::viability
