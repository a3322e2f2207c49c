#pragma once

#include "core/statistics/summaries.h"
#include "ui/results/presentation/chart.h"

namespace pesca {

/// What a panel shows, in stored units.
struct Viewport {
    Interval x;
    Interval y;

    bool contains(Point point) const {
        return x.low <= point.x && point.x <= x.high && y.low <= point.y && point.y <= y.high;
    }
    /// Where the guide meets its edges.
    std::vector<Point> endsOf(const Guide& guide) const {
        if (guide.orientation == Qt::Horizontal)
            return {{x.low, guide.value}, {x.high, guide.value}};
        return {{guide.value, y.low}, {guide.value, y.high}};
    }
};

/// What the panel's data span. Without any, each low end is above its high one.
Viewport dataExtent(const Panel& panel);

/// The viewport that holds the panel's data and respects the ends given for its axes. A previous
/// viewport is kept while the data still fit it and fill most of it, so that axes do not jump.
Viewport fitViewport(const Panel& panel, const std::optional<Viewport>& previous = {});

/// The parts of a line that lie inside the viewport, set apart by NaN points.
std::vector<Point> clipLine(const std::vector<Point>& points, const Viewport& viewport);

} // namespace pesca
