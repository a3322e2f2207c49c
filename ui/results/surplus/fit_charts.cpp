#include "ui/results/surplus/fit_charts.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/surplus/wording.h"

namespace pesca::surplus {
namespace {

constexpr int curvePoints = 241;

std::optional<Point> pointIfKnown(std::optional<double> x, std::optional<double> y) {
    return x && y ? std::optional(Point{*x, *y}) : std::nullopt;
}

Axis cpueAxis(const Scenario& scenario) {
    return axisWithZero(Tr::tr("CPUE"), cpueUnit(scenario));
}

Axis catchAxis(const Scenario& scenario) {
    return axisWithZero(Tr::tr("Catch"), yearlyCatchUnit(scenario));
}

std::vector<Point> catchCurvePoints(const Assessment& assessment, double maxEffort) {
    std::vector<Point> points;
    for (const double effort : evenlySpaced(0, maxEffort, curvePoints)) {
        points.push_back({effort, assessment.sustainableCatch(effort)});
        if (effort > 0 && points.back().y == 0)
            break;
    }
    return points;
}

std::optional<Point> catchAgainstEffort(const Observation& year) {
    return pointIfKnown(year.effort, year.catchTaken);
}

QString readingOf(const Observation& year, const Scenario& scenario) {
    QStringList lines{QString::number(year.year)};
    const auto add = [&](const QString& label, std::optional<double> value, const Unit& unit) {
        if (value)
            lines << label + ": " + unit.format(*value, 4);
    };
    add(Tr::tr("Catch"), year.catchTaken, biomassUnit(scenario));
    add(Tr::tr("Effort"), year.effort, effortUnit(scenario));
    add(Tr::tr("CPUE"), year.cpue, {});
    return lines.join('\n');
}

enum class QuotaMarks { Hidden, Shown };

// Those switched off are grey crosses. The id of each is its year.
void addYearPoints(Panel& panel, const Assessment& assessment,
                   const std::function<std::optional<Point>(const Observation&)>& place,
                   QuotaMarks marks = QuotaMarks::Hidden) {
    Curve plain{.name = Tr::tr("Observed"), .style = pointStyle(palette::ink, Marker::Disc, 6)};
    Curve above{.name = assessment.scenario.predatorShare > 0 ? Tr::tr("Observed, above the quota")
                                                              : Tr::tr("Observed, above MSY"),
                .style = pointStyle(palette::vermilion, Marker::Triangle, 8)};
    Curve off{.name = Tr::tr("Switched off"), .style = pointStyle(palette::grey, Marker::Cross, 8)};
    for (const Observation& year : assessment.history.years) {
        const std::optional<Point> point = place(year);
        if (!point)
            continue;
        const bool marked = marks == QuotaMarks::Shown &&
                            std::ranges::binary_search(assessment.yearsAboveQuota, year.year);
        Curve& curve = year.switchedOff ? off : marked ? above : plain;
        curve.points.push_back(*point);
        curve.pointIds.push_back(year.year);
        curve.readings << readingOf(year, assessment.scenario);
    }
    for (const Curve& curve : {plain, above, off}) {
        if (!curve.points.empty())
            panel.curves.push_back(curve);
    }
}

// A slope per trip or per hook is small, and is written out in full.
QString slopeText(double size) {
    return size == 0 || size >= 1e-4 ? formatNumber(size, 4)
                                     : formatFixed(size, 3 - int(std::floor(std::log10(size))));
}

QString regressionText(const EquilibriumFit& fit) {
    const EquilibriumCurve& curve = fit.curve;
    return QString("%1 = %2 %3 %4·f;  R² = %5")
        .arg(curve.model == Model::Fox ? "ln CPUE" : "CPUE", formatNumber(curve.intercept, 4),
             curve.slope < 0 ? "−" : "+", slopeText(std::abs(curve.slope)),
             formatFixed(fit.rSquared, 3));
}

// The band between the quota and MSY, and the quota as a line.
void addQuota(Panel& panel, const Assessment& assessment, Interval across) {
    const Scenario& scenario = assessment.scenario;
    const double msy = assessment[Estimated::Msy];
    const Style line{.color = palette::vermilion, .line = Qt::DashLine, .width = 1.5};
    const Unit unit = biomassUnit(scenario);
    if (scenario.predatorShare == 0) {
        panel.guides.push_back({.name = Tr::tr("MSY"), .value = msy, .style = line});
        return;
    }
    panel.areas.push_back(rectangle(Tr::tr("Seabirds' share, %1: %2")
                                        .arg(units::percent().format(scenario.predatorShare),
                                             unit.format(msy - assessment[Estimated::Quota])),
                                    {across.low, assessment[Estimated::Quota]}, {across.high, msy},
                                    translucent(palette::green, 0.2)));
    panel.guides.push_back(
        {.name = Tr::tr("Quota: %1").arg(unit.format(assessment[Estimated::Quota])),
         .value = assessment[Estimated::Quota],
         .style = line});
}

// The label goes above the dome, or inside it if it hides fewer years there.
void addMsyArrow(Panel& panel, const Assessment& assessment) {
    const Point top{assessment[Estimated::Effort], assessment[Estimated::Msy]};
    const double width = *panel.x.max;
    int above = 0;
    int inside = 0;
    double highest = 1.25 * top.y;
    for (const Observation& year : assessment.history.years) {
        const auto point = catchAgainstEffort(year);
        highest = std::max(highest, point ? point->y : 0);
        if (!point || std::abs(point->x - top.x) > 0.25 * width)
            continue;
        const double height = point->y / top.y;
        above += int(height > 1.05 && height < 1.4);
        inside += int(height > 0.55 && height < 0.9);
    }
    panel.y.max = 1.08 * highest;
    const double across = top.x / width;
    const double sideways = across < 0.3 ? 12 : (across > 0.7 ? -12 : 0);
    panel.notes.push_back(
        {.text = Tr::tr("MSY = %1 at f = %2")
                     .arg(biomassUnit(assessment.scenario).format(top.y), formatNumber(top.x)),
         .at = top,
         .offset = {sideways, inside < above ? 28.0 : -20.0},
         .leader = Leader::Arrow});
    panel.curves.push_back({.points = {{top.x, 0}, top},
                            .style = {.color = palette::ink, .line = Qt::DotLine, .width = 1},
                            .pickable = false});
}

QString exceededCaption(const Assessment& assessment) {
    if (assessment.yearsAboveQuota.empty())
        return {};
    return (assessment.scenario.predatorShare > 0 ? Tr::tr("Years above the quota: %1.")
                                                  : Tr::tr("Years above MSY: %1."))
        .arg(listYears(assessment.yearsAboveQuota));
}

Chart cpueEffortChart(const Assessment& assessment) {
    const EquilibriumFit& fit = *assessment.equilibrium;
    Panel panel{.x = effortAxis(assessment), .y = cpueAxis(assessment.scenario)};
    panel.y.min = 0;
    panel.y.minorGrid = true;
    Curve line{.name = regressionText(fit), .style = seriesStyle(0), .pickable = false};
    for (const double effort : evenlySpaced(0, *panel.x.max, curvePoints))
        line.points.push_back({effort, fit.curve.cpueAt(effort)});
    panel.curves.push_back(line);
    addYearPoints(panel, assessment,
                  [](const Observation& year) { return pointIfKnown(year.effort, year.cpue); });
    return {.id = "cpue-effort",
            .title =
                Tr::tr("CPUE against effort (%1)").arg(modelOptions()[int(fit.curve.model)].label),
            .panels = {panel}};
}

Chart catchCurveChart(const Assessment& assessment) {
    Panel panel{.x = effortAxis(assessment), .y = catchAxis(assessment.scenario)};
    panel.curves.push_back({.name = Tr::tr("Sustainable catch"),
                            .points = catchCurvePoints(assessment, *panel.x.max),
                            .style = seriesStyle(0),
                            .pickable = false});
    addYearPoints(panel, assessment, catchAgainstEffort, QuotaMarks::Shown);
    addQuota(panel, assessment, {0, *panel.x.max});
    addMsyArrow(panel, assessment);
    panel.y.minorGrid = true;
    const QString doubt = assessment[Estimated::Effort] > assessment.highestEffort()
                              ? Tr::tr("The maximum lies beyond the observed effort.")
                              : QString();
    return {.id = "catch-curve",
            .title = Tr::tr("Catch against effort (%1)").arg(fitName(assessment)),
            .panels = {panel},
            .caption = (exceededCaption(assessment) + ' ' + doubt).trimmed()};
}

Chart catchHistoryChart(const Assessment& assessment) {
    Panel panel{.x = yearAxis(), .y = catchAxis(assessment.scenario)};
    const std::vector<Observation>& years = assessment.history.years;
    Curve line{.style = {.color = palette::grey, .width = 1}, .pickable = false};
    for (const Observation& year : years)
        line.points.push_back({double(year.year), year.catchTaken.value_or(NAN)});
    panel.curves.push_back(line);
    addYearPoints(
        panel, assessment,
        [](const Observation& year) { return pointIfKnown(year.year, year.catchTaken); },
        QuotaMarks::Shown);
    panel.x.min = years.front().year - 0.5;
    panel.x.max = years.back().year + 0.5;
    addQuota(panel, assessment, {*panel.x.min, *panel.x.max});
    return {.id = "catches",
            .title = Tr::tr("Catch by year (%1)").arg(fitName(assessment)),
            .panels = {panel},
            .caption = exceededCaption(assessment)};
}

Chart cpueHistoryChart(const Assessment& assessment) {
    Panel panel{.x = yearAxis(), .y = cpueAxis(assessment.scenario)};
    Curve fitted{.name = Tr::tr("Fitted"), .style = seriesStyle(0), .pickable = false};
    for (const Observation& year : assessment.history.years) {
        if (const auto cpue = assessment.fittedCpue(year))
            fitted.points.push_back({year.year + year.elapsed, *cpue});
    }
    if (!fitted.points.empty())
        panel.curves.push_back(fitted);
    addYearPoints(panel, assessment, [](const Observation& year) {
        return pointIfKnown(year.year + year.elapsed, year.cpue);
    });
    return {.id = "cpue",
            .title = Tr::tr("CPUE by year (%1)").arg(fitName(assessment)),
            .panels = {panel}};
}

Chart residualChart(const Assessment& assessment) {
    const auto place = [&](const Observation& year) -> std::optional<Point> {
        const auto fitted = assessment.fittedCpue(year);
        if (fitted > 0 && year.cpue > 0)
            return Point{year.year + year.elapsed, std::log(*year.cpue / *fitted)};
        return {};
    };
    Panel panel{.x = yearAxis(), .y = axisWithZero(Tr::tr("ln(observed / fitted)"))};
    std::vector<Point> points;
    for (const Observation& year : assessment.history.years) {
        if (const auto point = place(year))
            points.push_back(*point);
    }
    panel.curves.push_back(stemsTo(points));
    addYearPoints(panel, assessment, place);
    return {.id = "residuals",
            .title = Tr::tr("Residuals of CPUE (%1)").arg(fitName(assessment)),
            .panels = {panel}};
}

} // namespace

Axis effortAxis(const Assessment& assessment) {
    double observed = 0;
    for (const Observation& year : assessment.history.years)
        observed = std::max(observed, year.effort.value_or(0));
    const double wanted =
        std::max(1.2 * observed, assessment.hasMsy() ? 2 * assessment[Estimated::Effort] : 0);
    const double power = std::pow(10, std::floor(std::log10(wanted)));
    const double step = wanted < 5 * power ? power / 5 : power;
    return {.label = Tr::tr("Effort, f"),
            .unit = effortUnit(assessment.scenario),
            .min = 0,
            .max = assessment.scenario.chartMaxEffort.value_or(std::round(wanted / step) * step),
            .minorGrid = true};
}

Curve stemsTo(const std::vector<Point>& points) {
    Curve stems{.style = {.color = palette::grey, .width = 1}, .pickable = false};
    for (const Point& point : points)
        stems.points.insert(stems.points.end(), {{point.x, 0}, point, {NAN, NAN}});
    return stems;
}

std::vector<Chart> fitCharts(const Assessment& assessment) {
    if (assessment.equilibrium && assessment.hasMsy())
        return {cpueEffortChart(assessment), catchCurveChart(assessment),
                catchHistoryChart(assessment), residualChart(assessment)};
    if (assessment.equilibrium)
        return {cpueEffortChart(assessment)};
    if (assessment.hasMsy())
        return {cpueHistoryChart(assessment), residualChart(assessment),
                catchCurveChart(assessment), catchHistoryChart(assessment)};
    return {cpueHistoryChart(assessment)};
}

Chart catchCurvesChart(const std::vector<UsableFit>& fits) {
    const Assessment& first = *fits.front().assessment;
    Panel panel{.x = effortAxis(first), .y = catchAxis(first.scenario)};
    for (const UsableFit& fit : fits)
        panel.x.max = std::max(panel.x.max, effortAxis(*fit.assessment).max);
    panel.x.minorGrid = false;
    for (const UsableFit& fit : fits)
        panel.curves.push_back(
            {fitName(*fit.assessment), catchCurvePoints(*fit.assessment, *panel.x.max), fit.style});
    addYearPoints(panel, first, catchAgainstEffort);
    return {
        .id = "catch-curves", .title = Tr::tr("Catch curves by each method"), .panels = {panel}};
}

} // namespace pesca::surplus
