#include "ui/results/viability/presentations.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/viability/state_map.h"
#include "ui/results/viability/wording.h"

namespace pesca::viability {
namespace {

// A year's label goes to its right, or else below. With no room it is left to the reading on hover.
std::optional<Point> labelOffset(const Assessment& assessment, Tonnes state) {
    const auto isFree = [&](Interval across, Interval up) {
        const auto covers = [&](Tonnes other) {
            const double x = (other.prey - state.prey) / assessment.view.prey.high;
            const double y = (other.predator - state.predator) / assessment.view.predator.high;
            return other != state && x > across.low && x < across.high && y > up.low && y < up.high;
        };
        return !covers(assessment.current.state) &&
               std::ranges::none_of(assessment.years, [&](const ObservedYear& year) {
                   return covers(year.verdict.state);
               });
    };
    if (isFree({0, 0.06}, {-0.035, 0.035}))
        return Point{4, 0};
    if (isFree({-0.03, 0.03}, {-0.08, -0.02}))
        return Point{0, 5};
    return {};
}

void addObservedYears(Panel& panel, const Scenario& scenario, const Assessment& assessment) {
    constexpr std::size_t mostLabelled = 15;
    Curve inside{.name = Tr::tr("Observed, viable"), .style = pointStyle(palette::ink)};
    Curve outside{.name = Tr::tr("Observed, not viable"),
                  .style = pointStyle(palette::ink, Marker::Circle)};
    for (const ObservedYear& year : assessment.years) {
        const Point at = toPoint(year.verdict.state);
        Curve& curve = year.verdict.viable ? inside : outside;
        curve.points.push_back(at);
        curve.pointIds.push_back(year.year);
        curve.readings << QString::number(year.year) + '\n' +
                              describePair(scenario, year.verdict.state, biomassUnit);
        if (assessment.years.size() > mostLabelled)
            continue;
        if (const std::optional<Point> offset = labelOffset(assessment, year.verdict.state))
            panel.notes.push_back({QString::number(year.year), at, *offset});
    }
    for (const Curve& curve : {inside, outside}) {
        if (!curve.points.empty())
            panel.curves.push_back(curve);
    }
}

Chart kernelChart(const Scenario& scenario, const Assessment& assessment) {
    Panel panel = stateMap(scenario, assessment.view);
    panel.areas.push_back(rectangle(Tr::tr("Constraint set"), toPoint(scenario.fishery.minBiomass),
                                    {assessment.view.prey.high, assessment.view.predator.high},
                                    QColor(0xEC, 0xEC, 0xEC)));
    fillRegion(panel, Tr::tr("Viability kernel"), assessment.kernel, QColor(0x9A, 0xD8, 0xC4));
    if (!assessment.trajectory.empty()) {
        Curve path{.name = Tr::tr("Viable trajectory"),
                   .style = {.color = palette::blue, .marker = Marker::Disc, .markerSize = 4},
                   .pickable = false};
        for (const TrajectoryYear& year : assessment.trajectory)
            path.points.push_back(toPoint(year.biomass));
        panel.curves.push_back(std::move(path));
    }
    addObservedYears(panel, scenario, assessment);
    markCurrentState(panel, scenario);
    panel.curves.back().pointIds = {0}; // it has no year
    if (assessment.examined.state != scenario.current)
        panel.curves.push_back({Tr::tr("Examined state"),
                                {toPoint(assessment.examined.state)},
                                pointStyle(palette::blue, Marker::Square, 9)});
    return {.id = kernelChartId,
            .title = assessment.isEmpty ? Tr::tr("The viability kernel is empty")
                                        : Tr::tr("States from which every threshold can be kept"),
            .panels = {std::move(panel)},
            .caption = !assessment.isOnGrid
                           ? Tr::tr("The constraint set has both minimal biomasses. The kernel is "
                                    "exact, from the formula.")
                           : Tr::tr("The constraint set has both minimal biomasses. The kernel is "
                                    "computed on a grid of %1 × %1 cells.")
                                 .arg(scenario.grid.cells)};
}

Chart viableCatchChart(const Scenario& scenario, const Assessment& assessment) {
    Panel panel = catchPlane(scenario);
    fillRegion(panel, Tr::tr("Catches that keep it viable"), assessment.viableCatches,
               translucent(palette::sky, 0.4));
    // A range of no width has no area to fill.
    outlineRegion(panel, {}, assessment.viableCatches, {.color = palette::sky, .width = 1});
    panel.curves.push_back({Tr::tr("Suggested"),
                            {toPoint(assessment.trajectory.front().catches)},
                            pointStyle(palette::blue, Marker::Disc, 9)});
    return {.id = "viable-catches",
            .title = Tr::tr("This year's viable catches"),
            .panels = {std::move(panel)},
            .caption = Tr::tr("From this state: %1.")
                           .arg(describePair(scenario, assessment.examined.state, biomassUnit))};
}

Chart trajectoryChart(const Scenario& scenario, const std::vector<TrajectoryYear>& trajectory) {
    Chart chart{.id = "trajectory",
                .title = Tr::tr("A trajectory that keeps every threshold"),
                .columns = 2,
                .sharesX = true};
    const auto addPanel = [&](const Column& column, double threshold,
                              Tonnes TrajectoryYear::*values, Species species) {
        Curve curve{.name = Tr::tr("With the suggested catches"), .style = seriesStyle(0)};
        if (trajectory.size() <= 30)
            curve.style = {.color = palette::blue, .marker = Marker::Disc, .markerSize = 4};
        for (const TrajectoryYear& year : trajectory)
            curve.points.push_back({double(curve.points.size() + 1), (year.*values)[species]});
        chart.panels.push_back({.title = column.unit.heading(column.label),
                                .x = yearAxis(),
                                .y = {.unit = column.unit, .min = 0},
                                .guides = {{.name = Tr::tr("Threshold"), .value = threshold}},
                                .curves = {std::move(curve)}});
    };
    for (const Species species : bothSpecies)
        addPanel(biomassColumn(scenario, species), scenario.fishery.minBiomass[species],
                 &TrajectoryYear::biomass, species);
    for (const Species species : bothSpecies)
        addPanel(catchColumn(scenario, species), scenario.fishery.minCatch[species],
                 &TrajectoryYear::catches, species);
    return chart;
}

ResultTable catchRangeTable(const Scenario& scenario, const Assessment& assessment) {
    const Box& range = assessment.viableCatches.bounds;
    const Tonnes suggested = assessment.trajectory.front().catches;
    return {.id = "viable-catches",
            .title = Tr::tr("This year's viable catches"),
            .columns = {{Tr::tr("Catch")},
                        catchColumn(scenario, Species::Prey),
                        catchColumn(scenario, Species::Predator)},
            .rows = {{Tr::tr("Lowest"), range.prey.low, range.predator.low},
                     {Tr::tr("Suggested"), suggested.prey, suggested.predator},
                     {Tr::tr("Highest"), range.prey.high, range.predator.high}},
            .note = Tr::tr("The suggested catches steer towards the steady state with the widest "
                           "margin over all four thresholds. They are one viable choice among "
                           "many, and not an economic optimum.")};
}

ResultTable trajectoryTable(const Scenario& scenario, const std::vector<TrajectoryYear>& path) {
    ResultTable table{.id = "trajectory",
                      .title = Tr::tr("A trajectory that keeps every threshold"),
                      .columns = {{.label = Tr::tr("Year"), .decimals = 0},
                                  biomassColumn(scenario, Species::Prey),
                                  catchColumn(scenario, Species::Prey),
                                  biomassColumn(scenario, Species::Predator),
                                  catchColumn(scenario, Species::Predator)}};
    for (const TrajectoryYear& year : path)
        table.rows.push_back({double(table.rows.size() + 1), year.biomass.prey, year.catches.prey,
                              year.biomass.predator, year.catches.predator});
    return table;
}

ResultTable observedYearsTable(const Scenario& scenario, const std::vector<ObservedYear>& years) {
    ResultTable table{.id = "years",
                      .title = Tr::tr("Viability of the observed years"),
                      .columns = {{.label = Tr::tr("Year"), .decimals = 0},
                                  biomassColumn(scenario, Species::Prey),
                                  biomassColumn(scenario, Species::Predator),
                                  {Tr::tr("Viable")},
                                  {Tr::tr("Condition that fails")}}};
    for (const ObservedYear& year : years)
        table.rows.push_back({double(year.year), year.verdict.state.prey,
                              year.verdict.state.predator,
                              year.verdict.viable ? Tr::tr("Yes") : Tr::tr("No"),
                              briefReason(scenario, year.verdict)});
    return table;
}

// The first year's catch is viable only as the start of its plan.
QString laterCatches(const std::vector<TrajectoryYear>& plan, Species species) {
    if (plan.size() == 1)
        return Tr::tr("of a plan whose later years differ");
    return Tr::tr("of a plan that takes %1 in year %2")
        .arg(catchUnit(species).format(plan.back().catches[species]), QString::number(plan.size()));
}

KeyFigure observedFigure(const Assessment& assessment) {
    constexpr qsizetype mostListed = 8;
    const QStringList viable =
        textsOf(assessment.viableYears, [](int year) { return QString::number(year); });
    return {.label = Tr::tr("Observed years in the kernel"),
            .value = Tr::tr("%1 of %2").arg(viable.size()).arg(assessment.years.size()),
            .verdict = {viable.size() <= mostListed ? viable.join(", ") : QString()}};
}

// A viable state leads with its catches, and any other with its biomasses.
KeyFigure speciesFigure(const Scenario& scenario, const Assessment& assessment, Species species) {
    if (assessment.trajectory.empty())
        return {.label = biomassColumn(scenario, species).label,
                .value = assessment.examined.state[species],
                .unit = biomassUnit(species),
                .verdict = {
                    Tr::tr("minimum: %1")
                        .arg(biomassUnit(species).format(scenario.fishery.minBiomass[species]))}};
    const Interval& bounds = assessment.viableCatches.bounds[species];
    return {Tr::tr("First year's catch of %1").arg(scenario.nameOf(species)),
            assessment.trajectory.front().catches[species],
            catchUnit(species),
            {laterCatches(assessment.trajectory, species)},
            FigureInterval{bounds.low, bounds.high}};
}

Answer kernelAnswer(const Scenario& scenario, const Assessment& assessment) {
    const StateVerdict& verdict = assessment.examined;
    const QString subject = verdict.state == scenario.current ? Tr::tr("The current state: %1")
                                                              : Tr::tr("The examined state: %1");
    KeyFigure viable{.label = Tr::tr("Viable"),
                     .value = verdict.viable ? Tr::tr("Yes") : Tr::tr("No"),
                     .key = "viable"};
    if (verdict.viable)
        viable.verdict = {Tr::tr("with catches set anew each year, and no bad years"),
                          Judgement::Good};
    else
        viable.verdict = {assessment.isEmpty ? Tr::tr("The kernel is empty")
                                             : briefReason(scenario, verdict),
                          Judgement::Bad};
    Answer answer{subject.arg(describePair(scenario, verdict.state, biomassUnit)),
                  {viable, speciesFigure(scenario, assessment, Species::Prey),
                   speciesFigure(scenario, assessment, Species::Predator)}};
    if (!assessment.years.empty() && !assessment.isEmpty)
        answer.figures.push_back(observedFigure(assessment));
    return answer;
}

} // namespace

Presentation presentKernel(const Scenario& scenario, const Assessment& assessment) {
    Presentation result{.notes = checkPlausibility(scenario),
                        .charts = {kernelChart(scenario, assessment)},
                        .answers = {kernelAnswer(scenario, assessment)},
                        .largeFirstChart = true};
    if (assessment.isEmpty)
        result.findings << whyKernelIsEmpty(scenario);
    if (!assessment.isEmpty || !assessment.examined.breaches.empty())
        result.findings << fullReason(scenario, assessment.examined);
    if (!assessment.trajectory.empty() && !assessment.viableCatches.isBox)
        result.findings << Tr::tr(
            "Not every pair of catches within those ranges is viable: see their chart.");
    if (assessment.examined.state != scenario.current && !assessment.isEmpty)
        result.findings << (assessment.current.viable ? Tr::tr("The current state is viable.")
                                                      : Tr::tr("The current state is not viable."));
    if (!assessment.trajectory.empty()) {
        result.charts.push_back(viableCatchChart(scenario, assessment));
        result.charts.push_back(trajectoryChart(scenario, assessment.trajectory));
        result.tables = {catchRangeTable(scenario, assessment),
                         trajectoryTable(scenario, assessment.trajectory)};
    }
    if (assessment.examined.viable && std::ssize(assessment.trajectory) < scenario.trajectory.years)
        result.notes << Tr::tr("The trajectory stops after year %1, where it leaves what the "
                               "grid resolves. Use more cells, or a higher cap on effort.")
                            .arg(assessment.trajectory.size());
    if (!assessment.years.empty())
        result.tables.push_back(observedYearsTable(scenario, assessment.years));
    return withOneSentence(std::move(result));
}

} // namespace pesca::viability
