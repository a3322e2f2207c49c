#include "ui/render/charts/point_labels.h"

#include "core/common/transformed.h"
#include "ui/results/presentation/chart_figure.h"

namespace pesca {
namespace {

// What each fault of a place costs, as pixels of distance from the point.
constexpr double markerCost = 120;
constexpr double curveCost = 70;
constexpr double guideCost = 25;
constexpr double extraLineCost = 10;
constexpr double otherSideCost = 8;

// From this far, a label needs a line to say whose it is.
constexpr double leaderDistance = 13;

QPointF nearestOf(const QRectF& box, QPointF point) {
    return {std::clamp(point.x(), box.left(), box.right()),
            std::clamp(point.y(), box.top(), box.bottom())};
}

// The offset asked for, and then rings around the point.
std::vector<Point> offsetsToTry(const PlotLabel& label, bool staysNear) {
    std::vector<Point> offsets{label.offset};
    for (const double reach : {6, 11, 18, 30, 45, 65}) {
        if ((staysNear && reach > 11) || (label.leader == Leader::Arrow && reach < 18))
            continue;
        for (const Point side : {Point{1, -1}, {-1, -1}, {1, 1}, {-1, 1}})
            offsets.push_back({0.7 * reach * side.x, 0.7 * reach * side.y});
        for (const Point side : {Point{1, 0}, {-1, 0}, {0, -1}, {0, 1}})
            offsets.push_back({reach * side.x, reach * side.y});
    }
    return offsets;
}

class LabelPlacer {
public:
    PlacedLabels placed;

    LabelPlacer(const Panel& panel, const Viewport& shown, const QRect& area)
        : shown_(shown), area_(area) {
        const auto inPixels = [&](Point point) { return toPixels(point); };
        for (const Curve& curve : panel.curves)
            curves_.push_back(
                {.points = transformed(curve.points, inPixels), .style = curve.style});
        for (const Guide& guide : panel.guides)
            guides_.push_back(transformed(shown.endsOf(guide), inPixels));
    }

    void place(const PlotLabel& label, const QFont& font) {
        const bool isOptional = isNumberLabel(label);
        const Point at = toPixels(label.at);
        std::optional<PlacedLabel> best;
        double least = isOptional ? markerCost : HUGE_VAL;
        for (const double share : {0.95, 0.55, 0.33}) {
            const TextBlock text(label.text, font, share * area_.width(), Qt::AlignHCenter);
            if (text.splitsAWord || text.box.height() > area_.height())
                continue;
            double sideCost = 0;
            for (const Point offset : offsetsToTry(label, isOptional)) {
                const PlacedLabel trial = setOff(text, {at.x, at.y}, offset);
                const double cost = std::exchange(sideCost, otherSideCost) + trial.line.length() +
                                    extraLineCost * double(text.lines.size() - 1);
                if (cost >= least)
                    continue;
                if (const double all = cost + clutterUnder(trial, label); all < least)
                    std::tie(least, best) = std::pair(all, trial);
            }
        }
        placed.areCrowded |= !best && !isOptional;
        if (!best)
            return;
        const bool isFar = best->line.length() > leaderDistance;
        best->leader = label.leader == Leader::None && isFar ? Leader::Line : label.leader;
        placed.all.push_back(*best);
    }

private:
    Point toPixels(Point point) const {
        const auto share = [](double value, Interval range) {
            return (value - range.low) / (range.high - range.low);
        };
        return {area_.left() + share(point.x, shown_.x) * area_.width(),
                area_.bottom() - share(point.y, shown_.y) * area_.height()};
    }

    // The text grows away from its point.
    PlacedLabel setOff(TextBlock text, QPointF point, Point offset) const {
        const auto start = [](double by, double size) {
            return by > 0 ? by : by < 0 ? by - size : -size / 2;
        };
        text.box.moveTopLeft(
            point + QPointF(start(offset.x, text.box.width()), start(offset.y, text.box.height())));
        text.keepWithin(area_.adjusted(2, 0, 0, -2));
        const QLineF line(nearestOf(text.box, point), point);
        return {.text = std::move(text), .line = line};
    }

    double clutterUnder(const PlacedLabel& trial, const PlotLabel& label) const {
        const QRectF& box = trial.text.box;
        const auto crosses = [](const std::vector<Point>& line, const QRectF& over) {
            return !clipLine(line, {{over.left(), over.right()}, {over.top(), over.bottom()}})
                        .empty();
        };
        const std::vector<Point> leader{{trial.line.x1(), trial.line.y1()},
                                        {trial.line.x2(), trial.line.y2()}};
        const double length = trial.line.length();
        double cost = length < (label.leader == Leader::Arrow ? 12 : 1) ? curveCost : 0;
        // With no line to its point, a year would be read as that of a nearer one.
        const double ownSpace = isNumberLabel(label) ? length - 0.5 : 0;
        for (const PlacedLabel& other : placed.all) {
            if (other.text.box.adjusted(-4, -1, 4, 1).intersects(box))
                return HUGE_VAL;
            cost += crosses(leader, other.text.box) ? curveCost : 0;
        }
        for (const Curve& curve : curves_) {
            const double reach = std::max(curve.style.markerSize / 2 - 1, ownSpace);
            const auto isTooNear = [&](Point dot) {
                return QLineF(nearestOf(box, {dot.x, dot.y}), {dot.x, dot.y}).length() < reach;
            };
            // A cloud of small dots hides no more than a line does.
            if (curve.style.marker != Marker::None && std::ranges::any_of(curve.points, isTooNear))
                cost += curve.style.markerSize > 5 ? markerCost : guideCost;
            else if (curve.style.line != Qt::NoPen && crosses(curve.points, box))
                cost += curveCost;
        }
        for (const std::vector<Point>& guide : guides_)
            cost += crosses(guide, box) ? guideCost : 0;
        return cost;
    }

    Viewport shown_;
    QRect area_;
    /// These two are in pixels.
    std::vector<Curve> curves_;
    std::vector<std::vector<Point>> guides_;
};

} // namespace

PlacedLabels placeLabels(const Panel& panel, const Viewport& shown, const QRect& area,
                         const QFont& font, const QFont& largerFont) {
    if (panel.notes.empty())
        return {};
    LabelPlacer placer(panel, shown, area);
    for (const bool numbers : {false, true}) {
        for (const PlotLabel& label : panel.notes) {
            if (isNumberLabel(label) == numbers && shown.contains(label.at))
                placer.place(label, label.leader == Leader::Arrow ? largerFont : font);
        }
    }
    return placer.placed;
}

} // namespace pesca
