#include "ui/results/presentation/chart_geometry.h"

#include <algorithm>
#include <cmath>

namespace pesca {
namespace {

void include(Interval& extent, double value) {
    if (std::isfinite(value))
        extent = {std::min(extent.low, value), std::max(extent.high, value)};
}

Interval fitAxis(const Axis& axis, Interval data, double padding, const Interval* previous) {
    if (!axis.categories.isEmpty())
        data = {-0.5, double(axis.categories.size()) - 0.5};
    if (axis.includesZero || data.low > data.high)
        include(data, 0);
    data = {axis.min.value_or(data.low), axis.max.value_or(data.high)};
    const double size = std::max(std::abs(data.low), std::abs(data.high));
    if (data.high - data.low <= 1e-9 * size) {
        const double half = size > 0 ? 0.1 * size : axis.unit.scale;
        return {size > 0 ? data.low - half : 0, data.low + half};
    }
    const double span = data.high - data.low;
    const bool startsAtZero = axis.includesZero && data.low == 0;
    Interval fitted{axis.min || startsAtZero ? data.low : data.low - padding * span,
                    axis.max ? data.high : data.high + padding * span};
    if (previous != nullptr && axis.categories.isEmpty()) {
        const double slack = 0.2 * span;
        if (!axis.min && !startsAtZero && previous->low <= data.low &&
            previous->low >= data.low - slack)
            fitted.low = previous->low;
        if (!axis.max && previous->high >= data.high && previous->high <= data.high + slack)
            fitted.high = previous->high;
    }
    return fitted;
}

// Liang and Barsky: narrows the stretch of a segment that lies within one axis's range.
void narrow(Interval& inside, double start, double end, const Interval& range) {
    if (start == end) {
        if (start < range.low || start > range.high)
            inside = {1, 0};
        return;
    }
    const double atLow = (range.low - start) / (end - start);
    const double atHigh = (range.high - start) / (end - start);
    inside = {std::max(inside.low, std::min(atLow, atHigh)),
              std::min(inside.high, std::max(atLow, atHigh))};
}

} // namespace

Viewport dataExtent(const Panel& panel) {
    Viewport extent{{HUGE_VAL, -HUGE_VAL}, {HUGE_VAL, -HUGE_VAL}};
    const auto add = [&](Point point, Point error = {}) {
        for (const double side : {-1.0, 1.0}) {
            include(extent.x, point.x + side * error.x);
            include(extent.y, point.y + side * error.y);
        }
    };
    for (const Curve& curve : panel.curves) {
        for (std::size_t i = 0; i < curve.points.size(); ++i)
            add(curve.points[i], i < curve.errors.size() ? curve.errors[i] : Point());
    }
    for (const Area& area : panel.areas) {
        for (std::size_t i = 0; area.setsRange && i < area.outline.size(); ++i)
            add(area.outline[i]);
    }
    for (const Guide& guide : panel.guides)
        include(guide.orientation == Qt::Horizontal ? extent.y : extent.x, guide.value);
    if (panel.heatmap) {
        add(panel.heatmap->first);
        add(panel.heatmap->last);
    }
    return extent;
}

Viewport fitViewport(const Panel& panel, const std::optional<Viewport>& previous) {
    const Viewport data = dataExtent(panel);
    return {fitAxis(panel.x, data.x, 0.04, previous ? &previous->x : nullptr),
            fitAxis(panel.y, data.y, panel.notes.empty() ? 0.07 : 0.13,
                    previous ? &previous->y : nullptr)};
}

std::vector<Point> clipLine(const std::vector<Point>& points, const Viewport& viewport) {
    std::vector<Point> clipped;
    bool joined = false;
    for (std::size_t i = 1; i < points.size(); ++i) {
        const Point from = points[i - 1];
        const Point to = points[i];
        Interval inside{0, 1};
        narrow(inside, from.x, to.x, viewport.x);
        narrow(inside, from.y, to.y, viewport.y);
        if (std::isnan(from.x + from.y + to.x + to.y) || inside.low > inside.high) {
            joined = false;
            continue;
        }
        const auto at = [&](double share) {
            return Point{std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share)};
        };
        if (!joined && !clipped.empty())
            clipped.push_back({NAN, NAN});
        if (!joined)
            clipped.push_back(at(inside.low));
        clipped.push_back(at(inside.high));
        joined = inside.high == 1;
    }
    return clipped;
}

} // namespace pesca
