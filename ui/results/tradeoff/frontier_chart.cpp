#include "ui/results/tradeoff/frontier_chart.h"

#include "core/common/transformed.h"
#include "ui/results/presentation/chart_geometry.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/tradeoff/wording.h"

namespace pesca::tradeoff {
namespace {

QString readingOf(const Scenario& scenario, const Policy& policy, const Outcome& outcome,
                  const Column& axis, double x) {
    return QStringList{
        policy.name, describeRule(policy.rule).replace("; ", "\n"),
        profitLabel(scenario) + ": " + units::millionUsdPerSeason().format(outcome.profitUsd.mean),
        axis.label + ": " + axis.unit.format(x),
        (outcome.replicatesDiffer ? Tr::tr("Risk per season") : Tr::tr("Seasons below the limit")) +
            ": " + percentText(outcome.risk.mean)}
        .join('\n');
}

Panel emptyPanel(const Scenario& scenario, const Column& axis) {
    return {.x = {axis.label, axis.unit},
            .y = axisWithZero(profitLabel(scenario), units::millionUsdPerSeason())};
}

Curve lineOf(const Scenario& scenario, int policy, const Frontier& frontier,
             std::span<const double> x, const Column& axis) {
    Curve curve{.name = scenario.policies[policy].name, .style = seriesStyle(policy)};
    for (std::size_t index = 0; index < frontier.points.size(); ++index) {
        const Trial& point = frontier.points[index];
        curve.points.push_back({x[index], point.profit()});
        curve.readings << readingOf(scenario, {curve.name, point.rule}, point.outcome, axis,
                                    x[index]);
    }
    if (curve.points.size() == 1)
        curve.style.marker = Marker::Square;
    return curve;
}

// A wide stroke under each stretch, up to where the risk crosses the threshold.
Curve riskyStretches(double markedRisk, const Frontier& frontier, const Curve& line) {
    Curve curve{.style = {.color = QColor(0xFA, 0xB8, 0xB0), .width = 10},
                .pickable = false,
                .layer = "risky"};
    const auto riskAt = [&](std::size_t index) { return frontier.points[index].outcome.risk.mean; };
    const auto end = [&](std::size_t own, std::size_t other) {
        const double share = riskAt(own) > markedRisk
                                 ? 0
                                 : (markedRisk - riskAt(own)) / (riskAt(other) - riskAt(own));
        return Point{std::lerp(line.points[own].x, line.points[other].x, share),
                     std::lerp(line.points[own].y, line.points[other].y, share)};
    };
    for (std::size_t index = 0; index + 1 < frontier.points.size(); ++index) {
        if (std::max(riskAt(index), riskAt(index + 1)) <= markedRisk)
            continue;
        append(curve.points, {end(index, index + 1), end(index + 1, index), {NAN, NAN}});
        curve.name = (frontier.points[index].outcome.replicatesDiffer
                          ? Tr::tr("Risk above %1")
                          : Tr::tr("Over %1 of seasons below the limit"))
                         .arg(units::percent().format(markedRisk));
    }
    return curve;
}

Curve freshPoints(const Frontier& frontier, const Indicator& axis, const QColor& color) {
    Curve curve{.style = pointStyle(color, Marker::Disc, 3), .pickable = false, .layer = "fresh"};
    for (const FrontierPoint& point : frontier.points) {
        if (!point.fresh)
            continue;
        const Estimate& x = *point.fresh.*axis.inOutcome;
        curve.name = Tr::tr("Fresh replicates, 95% intervals");
        curve.points.push_back({x.mean, point.fresh->profitUsd.mean});
        curve.errors.push_back({x.margin(), point.fresh->profitUsd.margin()});
    }
    return curve;
}

bool isAdultBiomass(const Indicator& axis) {
    return axis.inOutcome == &Outcome::adultsT || axis.inOutcome == &Outcome::unfishedShare;
}

void addCurveSplit(Panel& panel, const FrontierPicture& picture, const Indicator& axis) {
    if (picture.byCurve.empty() || !isAdultBiomass(axis))
        return;
    for (std::size_t curve = 0; curve < picture.byCurve.front().size(); ++curve) {
        panel.curves.push_back({Tr::tr("Under %1").arg(curveName(RecruitmentForm(curve))),
                                transformed(picture.byCurve,
                                            [&](const std::vector<CurveMeans>& point) {
                                                return Point{axis.isOfUnfished
                                                                 ? point[curve].unfishedShare
                                                                 : point[curve].adultsT,
                                                             point[curve].profitUsd};
                                            }),
                                {seriesStyle(picture.policy).color, Qt::SolidLine, 1,
                                 curve == 0 ? Marker::Circle : Marker::Cross, 5}});
        panel.curves.back().layer = QString("curve-%1").arg(curve + 1);
    }
}

void addBand(Panel& panel, const FrontierPicture& picture) {
    if (picture.band.size() < 2)
        return;
    panel.areas.push_back(
        band(Tr::tr("Profit: 90% of the draws"), picture.axisValues[picture.policy],
             transformed(picture.band, [](const DrawOutcomes& one) { return one.profitUsd.low; }),
             transformed(picture.band, [](const DrawOutcomes& one) { return one.profitUsd.high; }),
             translucent(seriesStyle(picture.policy).color, 0.14)));
    panel.areas.back().layer = "draws";
}

// Returns their source.
QString addYardsticks(Panel& panel, const Scenario& scenario, const Indicator& axis) {
    const auto add = [&](const QString& text, double value, const QString& layer) {
        panel.guides.push_back({.orientation = Qt::Vertical,
                                .value = value,
                                .style = {palette::grey, Qt::DotLine, 1},
                                .layer = layer});
        panel.notes.push_back({text, {value, 0}, {4, -4}, Leader::None, layer});
    };
    if (axis.key == leftInSeaKey) {
        for (const Predator& predator : scenario.predators)
            add(predator.name, predator.needsT, predator.name);
    }
    if (axis.inOutcome != &Outcome::unfishedShare || !scenario.reachesLongRun())
        return {};
    add(Tr::tr("limit"), 0.2, "limit");
    add(Tr::tr("least target"), 0.4, "least-target");
    add(Tr::tr("target for key prey"), 0.75, "key-prey-target");
    return Tr::tr("Yardsticks of the Marine Stewardship Council's standard 3.1. This is no "
                  "assessment under it.");
}

void shadeUnseenBiomass(Panel& panel, const Scenario& scenario) {
    const double seenT = scenario.uncertainty.mostSeenAdultsT;
    const Viewport shown = fitViewport(panel);
    if (!scenario.uncertainty.exists() || seenT <= 0 || seenT >= shown.x.high)
        return;
    // Well past the axes, so that it stays whole as they move.
    const double reach = 3 * (shown.y.high - shown.y.low);
    Area shade =
        rectangle(Tr::tr("More than any survey saw"), {seenT, shown.y.low - reach},
                  {3 * shown.x.high, shown.y.high + reach}, translucent(palette::grey, 0.13));
    shade.setsRange = false;
    panel.areas.insert(panel.areas.begin(), std::move(shade));
}

} // namespace

Indicator axisOf(const FrontierPicture& picture) {
    const std::vector<Indicator> axes = frontierAxes(picture.scenario);
    return *std::ranges::find(axes, picture.axis, &Indicator::id);
}

Chart frontierChart(const FrontierPicture& picture, const ViewChoice& view, bool marksBoth) {
    const Scenario& scenario = picture.scenario;
    const Indicator axis = axisOf(picture);
    Panel panel = emptyPanel(scenario, axis.column);
    panel.id = axis.id();
    std::vector<Curve> lines;
    for (int policy = 0; policy < int(scenario.policies.size()); ++policy) {
        if (policy != picture.policy && view.hidden.contains(scenario.policies[policy].name))
            continue;
        const Frontier& frontier = picture.frontiers[policy];
        Curve line = lineOf(scenario, policy, frontier, picture.axisValues[policy], axis.column);
        line.style.width = policy == picture.policy ? 3.6 : 1.5;
        line.name = marksBoth ? QString() : line.name;
        line.track = policy;
        line.isOfOtherRule = policy != picture.policy;
        if (view.showsShading)
            panel.curves.push_back(riskyStretches(scenario.acceptedRisk(), frontier, line));
        if (view.withFresh && isAdultBiomass(axis))
            panel.curves.push_back(freshPoints(frontier, axis, line.style.color));
        lines.push_back(std::move(line));
    }
    append(panel.curves, lines);
    addCurveSplit(panel, picture, axis);
    addBand(panel, picture);

    const Policy& own = scenario.policies[picture.policy];
    const Point mark{picture.own.indicators.at(picture.axis).value_or(NAN),
                     picture.own.outcome.profitUsd.mean};
    panel.curves.push_back(
        {.name = marksBoth ? own.name : QString(),
         .points = {mark},
         .style = pointStyle(seriesStyle(picture.policy).color, Marker::Diamond, 16),
         .readings = {readingOf(scenario, own, picture.own.outcome, axis.column, mark.x)}});
    panel.curves.back().track = picture.policy;
    panel.curves.back().layer = "as-set-mark";
    const Viewport shown = fitViewport(panel);
    panel.y.max = std::lerp(shown.y.low, shown.y.high, 1.07);
    const QString caption = addYardsticks(panel, scenario, axis);
    if (const Outcome& other = picture.asSet.back(); marksBoth)
        panel.curves.push_back({scenario.policies.back().name,
                                {{(other.*axis.inOutcome).mean, other.profitUsd.mean}},
                                pointStyle(seriesStyle(1).color, Marker::Disc, 12)});
    else
        panel.notes.push_back(
            {Tr::tr("“%1” as set").arg(own.name), mark, {9, -10}, Leader::Line, "as-set"});
    if (view.showsShading && axis.inOutcome == &Outcome::adultsT)
        shadeUnseenBiomass(panel, scenario);

    Chart chart{
        "frontier", titleIn(Tr::tr("Tradeoff frontier"), picture.environmentName()), {panel}};
    chart.caption = caption;
    if (const auto maxRisk = scenario.management.maxRisk)
        chart.caption = (caption + ' ' +
                         Tr::tr("Only settings with a risk of at most %1 are drawn.")
                             .arg(units::percent().format(*maxRisk)))
                            .trimmed();
    return chart;
}

// In tonnes, since the unfished stock differs between them.
Chart overlaidFrontiersChart(const Scenario& scenario, const QStringList& environments,
                             const std::vector<std::vector<Frontier>>& frontiers) {
    const Column axis = frontierAxes(scenario, false).front().column;
    Panel panel = emptyPanel(scenario, axis);
    for (int environment = 0; environment < environments.size(); ++environment) {
        std::optional<Point> peak;
        for (int policy = 0; policy < int(scenario.policies.size()); ++policy) {
            const Frontier& frontier = frontiers[environment][policy];
            const auto adultsT = transformed(
                frontier.points, [](const Trial& point) { return point.outcome.adultsT.mean; });
            const Curve& line =
                panel.curves.emplace_back(lineOf(scenario, policy, frontier, adultsT, axis));
            if (!line.points.empty() && (!peak || line.points.front().y > peak->y))
                peak = line.points.front();
        }
        if (peak)
            panel.notes.push_back({environments[environment], *peak, {1, -3}});
    }
    shadeUnseenBiomass(panel, scenario);
    return {"frontiers", Tr::tr("Tradeoff frontier in each environment"), {panel}};
}

} // namespace pesca::tradeoff
