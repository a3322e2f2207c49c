#include "ui/results/tradeoff/frontier_chart.h"

#include "core/common/number_text.h"
#include "ui/results/presentation/chart_geometry.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/tradeoff/frontier_band.h"
#include "ui/results/tradeoff/wording.h"

namespace pesca::tradeoff {
namespace {

Point placeOf(const Outcome& outcome) {
    return {outcome.adultsT.mean, outcome.profitUsd.mean};
}

QString readingOf(const Scenario& scenario, const QString& name, const Rule& rule,
                  const Outcome& outcome) {
    const auto line = [](const QString& label, const QString& value) {
        return label + ": " + value;
    };
    return QStringList{
        name,
        describeRule(rule).replace("; ", "\n"),
        line(profitLabel(scenario), units::millionUsdPerSeason().format(outcome.profitUsd.mean)),
        line(Tr::tr("Mean adult biomass"), units::millionTonnes().format(outcome.adultsT.mean)),
        line(Tr::tr("Mean catch"),
             Tr::tr("%1 t per season").arg(formatFixed(outcome.catchT.mean, 0))),
        line(outcome.replicatesDiffer ? Tr::tr("Risk per season")
                                      : Tr::tr("Seasons below the limit"),
             percentText(outcome.risk.mean))}
        .join('\n');
}

Panel emptyFrontierPanel(const Scenario& scenario) {
    return {.x = {Tr::tr("Mean adult biomass"), units::millionTonnes()},
            .y = {.label = profitLabel(scenario),
                  .unit = units::millionUsdPerSeason(),
                  .includesZero = true}};
}

Curve frontierCurve(const Scenario& scenario, std::size_t policy, const Frontier& frontier,
                    const QString& readingName) {
    Curve curve{.name = scenario.policies[policy].name, .style = seriesStyle(int(policy))};
    for (const FrontierPoint& point : frontier.points) {
        curve.points.push_back(placeOf(point.outcome));
        curve.readings << readingOf(scenario, readingName, point.rule, point.outcome);
    }
    if (curve.points.size() == 1)
        curve.style.marker = Marker::Square;
    return curve;
}

// A wide stroke under each stretch, up to where the risk crosses the threshold.
Curve riskyStretches(double markedRisk, std::span<const Frontier> frontiers) {
    Curve curve{.style = {.color = QColor(0xFA, 0xB8, 0xB0), .width = 10}, .pickable = false};
    for (const Frontier& frontier : frontiers) {
        for (std::size_t index = 0; index + 1 < frontier.points.size(); ++index) {
            const Outcome& from = frontier.points[index].outcome;
            const Outcome& to = frontier.points[index + 1].outcome;
            if (from.risk.mean <= markedRisk && to.risk.mean <= markedRisk)
                continue;
            const auto end = [&](const Outcome& own, const Outcome& other) {
                const double share =
                    own.risk.mean > markedRisk
                        ? 0
                        : (markedRisk - own.risk.mean) / (other.risk.mean - own.risk.mean);
                return Point{std::lerp(own.adultsT.mean, other.adultsT.mean, share),
                             std::lerp(own.profitUsd.mean, other.profitUsd.mean, share)};
            };
            append(curve.points, {end(from, to), end(to, from), {NAN, NAN}});
            curve.name = (from.replicatesDiffer ? Tr::tr("Risk above %1")
                                                : Tr::tr("Over %1 of seasons below the limit"))
                             .arg(units::percent().format(markedRisk));
        }
    }
    return curve;
}

Curve freshPoints(const Frontier& frontier, const QColor& color) {
    Curve curve{.style = pointStyle(color, Marker::Disc, 3), .pickable = false};
    for (const FrontierPoint& point : frontier.points) {
        if (point.fresh) {
            curve.points.push_back(placeOf(*point.fresh));
            curve.errors.push_back(
                {point.fresh->adultsT.margin(), point.fresh->profitUsd.margin()});
        }
    }
    return curve;
}

void nameMarks(Panel& panel, const FrontierView& view, const Marks& marks) {
    const Viewport shown = fitViewport(panel);
    panel.y.max = std::lerp(shown.y.low, shown.y.high, 1.09);
    addClearLabel(panel, Tr::tr("“%1” as set").arg(view.scenario.policies[marks.policy].name),
                  placeOf(view.asSet[marks.policy]));
    if (const Outcome* marked = view.markedOutcome(marks, marks.policy))
        addClearLabel(panel,
                      marks.isPlaced ? Tr::tr("the chosen point") : Tr::tr("its best setting"),
                      placeOf(*marked));
}

Curve legendEntry(const QString& name, Marker marker, double size) {
    return {.name = name, .style = pointStyle(palette::grey, marker, size)};
}

} // namespace

// The curves come in this order: the risky stretches, each policy's frontier, each one's own
// setting.
Chart frontierChart(const FrontierView& view, const Marks& marks, bool showsFreshReplicates) {
    const Scenario& scenario = view.scenario;
    const std::size_t policies = scenario.policies.size();
    Panel panel = emptyFrontierPanel(scenario);
    panel.curves.push_back(riskyStretches(acceptedRisk(scenario), view.frontiers));
    for (std::size_t policy = 0; policy < policies; ++policy) {
        panel.curves.push_back(frontierCurve(scenario, policy, view.frontiers[policy],
                                             scenario.policies[policy].name));
        panel.curves.back().style.width = policy == marks.policy ? 3.6 : 1.5;
    }
    for (std::size_t policy = 0; policy < policies; ++policy) {
        const Policy& own = scenario.policies[policy];
        panel.curves.push_back({.points = {placeOf(view.asSet[policy])},
                                .style = pointStyle(seriesStyle(int(policy)).color, Marker::Diamond,
                                                    policy == marks.policy ? 16 : 9),
                                .readings = {readingOf(scenario, Tr::tr("%1, as set").arg(own.name),
                                                       own.rule, view.asSet[policy])}});
    }
    panel.curves.push_back(legendEntry(Tr::tr("As set"), Marker::Diamond, 11));
    for (std::size_t policy = 0; policy < policies; ++policy) {
        const QColor color = seriesStyle(int(policy)).color;
        if (showsFreshReplicates)
            panel.curves.push_back(freshPoints(view.frontiers[policy], color));
        if (const auto point = marks.points[policy]; point)
            panel.curves.push_back(
                {.points = {placeOf(view.frontiers[policy].points[*point].outcome)},
                 .style = pointStyle(color, Marker::Disc, policy == marks.policy ? 13 : 7),
                 .pickable = false});
    }
    panel.curves.push_back(legendEntry(
        Tr::tr("Best for β = %1").arg(formatFixed(marks.biomassWeight, 2)), Marker::Disc, 8));
    if (showsFreshReplicates &&
        hasFreshReplicates(scenario, scenario.environments[view.environment]))
        panel.curves.push_back(
            legendEntry(Tr::tr("Fresh replicates, 95% intervals"), Marker::Disc, 3));
    nameMarks(panel, view, marks);
    shadeUnseenBiomass(panel, scenario);

    Chart chart{"frontier", titleIn(Tr::tr("Tradeoff frontier"), view.environmentName()), {panel}};
    if (const auto maxRisk = scenario.management.maxRisk)
        chart.caption = Tr::tr("Only settings with a risk of at most %1 are drawn.")
                            .arg(units::percent().format(*maxRisk));
    return chart;
}

std::optional<FrontierChoice> choiceAt(const FrontierView& view, int curve, int point) {
    const auto policies = int(view.frontiers.size());
    if (curve < 1 || curve > 2 * policies)
        return {};
    const int policy = (curve - 1) % policies;
    const QString& name = view.scenario.policies[policy].name;
    if (curve > policies)
        return FrontierChoice{.policy = name, .ownSetting = true};
    return FrontierChoice{.policy = name, .position = view.frontiers[policy].positionOf(point)};
}

Chart overlaidFrontiersChart(const Scenario& scenario, const QStringList& environments,
                             const std::vector<std::vector<Frontier>>& frontiers) {
    Panel panel = emptyFrontierPanel(scenario);
    for (const std::vector<Frontier>& ofEnvironment : frontiers)
        panel.curves.push_back(riskyStretches(acceptedRisk(scenario), ofEnvironment));
    for (int environment = 0; environment < environments.size(); ++environment) {
        std::optional<Point> peak;
        for (std::size_t policy = 0; policy < scenario.policies.size(); ++policy) {
            const Curve& curve = panel.curves.emplace_back(
                frontierCurve(scenario, policy, frontiers[environment][policy],
                              titleIn(scenario.policies[policy].name, environments[environment])));
            if (!curve.points.empty() && (!peak || curve.points.front().y > peak->y))
                peak = curve.points.front();
        }
        if (peak)
            panel.notes.push_back({environments[environment], *peak, {1, -3}});
    }
    shadeUnseenBiomass(panel, scenario);
    return {"frontiers", Tr::tr("Tradeoff frontier in each environment"), {panel}};
}

} // namespace pesca::tradeoff
