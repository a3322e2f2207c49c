#include "ui/results/age_structured/presentations.h"

#include "core/age_structured/fields.h"
#include "core/common/tr.h"
#include "ui/results/age_structured/parts.h"
#include "ui/results/presentation/chart_parts.h"

namespace pesca::age_structured {
namespace {

Chart sweepChart(const QString& id, const QString& title, const Axis& y, const Variant& own,
                 const std::vector<ConstantCurve>& curves, double (*height)(const ConstantPoint&)) {
    Panel panel{.x = {.label = Tr::tr("Constant fishing mortality"), .unit = perYear()}, .y = y};
    std::vector<Point> best;
    for (const ConstantCurve& curve : curves) {
        Curve& line = panel.curves.emplace_back(
            Curve{.name = curve.variant.code(), .style = seriesStyle(curve.variant.index())});
        line.style.width = curve.variant == own ? 3 : 1.3;
        for (const ConstantPoint& point : curve.points)
            line.points.push_back({point.fishing, height(point)});
        if (curve.best && curve.variant == own)
            best.push_back({curve.best->fishing, height(*curve.best)});
    }
    if (!best.empty())
        panel.curves.push_back({Tr::tr("Best in %1").arg(own.code()), best,
                                pointStyle(palette::ink, Marker::Diamond, 10)});
    return {.id = id, .title = title, .panels = {std::move(panel)}, .caption = variantsKey()};
}

std::vector<Column> pointColumns(const Scales& scales) {
    return {{Tr::tr("Fishing mortality"), perYear()},
            valueColumn(scales),
            deviationColumn(Tr::tr("S.d. of value"), scales.money),
            {Tr::tr("Mean catch"), scales.yearlyCatch},
            {Tr::tr("Mean biomass"), scales.biomass},
            {Tr::tr("Paths below the floor"), units::percent(), 1}};
}

std::vector<Cell> pointCells(const ConstantPoint& point) {
    return {point.fishing,    point.value.mean,   toCell(point.value.standardDeviation),
            point.meanCatchT, point.meanBiomassT, point.shareBelowFloor};
}

ResultTable bestTable(const Scales& scales, const std::vector<ConstantCurve>& curves) {
    ResultTable table{.id = "best-constant",
                      .title = Tr::tr("The best constant fishing mortality under each scenario"),
                      .columns = pointColumns(scales),
                      .note = Tr::tr("The best is the most profitable of those whose mean final "
                                     "spawning biomass meets the floor.") +
                              ' ' + variantsKey() + ' ' + meansNote(scales)};
    table.columns.insert(table.columns.begin(), {Tr::tr("Scenario")});
    for (const ConstantCurve& curve : curves) {
        auto& row =
            table.rows.emplace_back(curve.best ? pointCells(*curve.best) : std::vector<Cell>());
        row.insert(row.begin(), curve.variant.code());
        row.resize(table.columns.size());
    }
    return table;
}

void describeBest(const Scenario& scenario, const ConstantCurve& own, Presentation& shown) {
    const Scales scales(scenario);
    if (!own.best) {
        shown.notes << Tr::tr("No constant fishing mortality in this range, not even zero, "
                              "meets the floor on final spawning biomass.");
        return;
    }
    const ConstantPoint& best = *own.best;
    shown.answers = {{describeVariant(own.variant),
                      {{Tr::tr("Best constant fishing mortality"), best.fishing, perYear()},
                       valueFigure(scales, Tr::tr("Net present value"), best.value),
                       {Tr::tr("Mean catch"), best.meanCatchT, scales.yearlyCatch}}}};
    if (std::ranges::any_of(own.points, [&](const ConstantPoint& point) {
            return point.value.mean > best.value.mean;
        }))
        shown.findings << Tr::tr("Another would pay more, but the constraints rule it out.");
    if (best.shareBelowFloor > 0)
        shown.notes << Tr::tr("It meets the floor on average, but ends below it on %1 of the "
                              "paths.")
                           .arg(percentText(best.shareBelowFloor));
}

} // namespace

Presentation presentConstantCurves(const Scenario& scenario,
                                   const std::vector<ConstantCurve>& curves) {
    const Scales scales(scenario);
    const Variant variant = variantOf(scenario);
    const ConstantCurve& own = *std::ranges::find(curves, variant, &ConstantCurve::variant);
    Presentation shown{.notes = checkPlausibility(scenario)};
    describeBest(scenario, own, shown);
    shown.charts = {
        sweepChart("constant-value", Tr::tr("Profit at a constant fishing mortality"),
                   {.label = Tr::tr("Net present value"), .unit = scales.money}, variant, curves,
                   [](const ConstantPoint& point) { return point.value.mean; }),
        sweepChart("constant-catch", Tr::tr("Catch at a constant fishing mortality"),
                   {.label = Tr::tr("Mean catch"), .unit = scales.yearlyCatch}, variant, curves,
                   [](const ConstantPoint& point) { return point.meanCatchT; })};
    shown.charts.front().panels.front().guides.push_back({.value = 0});
    ResultTable table{.id = "constant",
                      .title = Tr::tr("Each constant fishing mortality in %1").arg(variant.code()),
                      .columns = pointColumns(scales),
                      .note = meansNote(scales)};
    for (const ConstantPoint& point : own.points)
        table.rows.push_back(pointCells(point));
    shown.tables = {bestTable(scales, curves), table};
    return shown;
}

} // namespace pesca::age_structured
