#include "ui/results/age_structured/presentations.h"

#include "core/age_structured/fields.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "ui/results/age_structured/parts.h"
#include "ui/results/presentation/chart_parts.h"

namespace pesca::age_structured {
namespace {

Chart sweepChart(const QString& id, const QString& title, const Axis& y, const Variant& own,
                 const std::vector<ConstantCurve>& curves, Figure height) {
    Panel panel{.x = {.label = Tr::tr("Constant fishing mortality"), .unit = perYear()}, .y = y};
    std::vector<Point> best;
    for (const ConstantCurve& curve : curves) {
        Curve& line = panel.curves.emplace_back(
            Curve{.name = curve.variant.code(), .style = seriesStyle(curve.variant.index())});
        line.style.width = curve.variant == own ? 3 : 1.3;
        for (const ConstantPoint& point : curve.points)
            line.points.push_back({point.fishing, (point.*height).mean});
        if (curve.best && curve.variant == own)
            best.push_back({curve.best->fishing, (*curve.best.*height).mean});
    }
    if (!best.empty())
        panel.curves.push_back({Tr::tr("Best in %1").arg(own.code()), best,
                                pointStyle(palette::ink, Marker::Diamond, 10)});
    return {.id = id, .title = title, .panels = {std::move(panel)}, .caption = variantsKey()};
}

// A row for each point, after any cells that the table has. A null point has no figures.
void addPoints(ResultTable& table, const Scales& scales,
               const std::vector<const Outcome*>& points) {
    addFigures(table, scales, points,
               {&Outcome::meanFishing, &Outcome::value, &Outcome::meanCatchT,
                &Outcome::meanBiomassT, &Outcome::belowFloor});
    table.note = (table.note + ' ' + scales.meansNote).trimmed();
}

ResultTable bestTable(const Scales& scales, const std::vector<ConstantCurve>& curves) {
    ResultTable table{.id = "best-constant",
                      .title = Tr::tr("The best constant fishing mortality under each scenario"),
                      .columns = {{Tr::tr("Scenario")}},
                      .note = Tr::tr("The best is the most profitable of those whose mean final "
                                     "spawning biomass meets the floor.") +
                              ' ' + variantsKey()};
    std::vector<const Outcome*> bests;
    for (const ConstantCurve& curve : curves) {
        table.rows.push_back({curve.variant.code()});
        bests.push_back(curve.best ? &*curve.best : nullptr);
    }
    addPoints(table, scales, bests);
    return table;
}

void describeBest(const Scales& scales, const ConstantCurve& own, Presentation& shown) {
    if (!own.best) {
        shown.notes << Tr::tr(
            "No constant F, not even zero, meets the floor on final spawning biomass.");
        return;
    }
    const ConstantPoint& best = *own.best;
    shown.answers = {{describeVariant(own.variant),
                      {{Tr::tr("Best constant F"), best.fishing, perYear()},
                       valueFigure(scales, Tr::tr("Net present value"), best.value),
                       {Tr::tr("Mean catch"), best.meanCatchT.mean, scales.yearlyCatch}}}};
    if (std::ranges::any_of(own.points, [&](const ConstantPoint& point) {
            return point.value.mean > best.value.mean + 1e-6 * std::abs(best.value.mean);
        }))
        shown.findings << Tr::tr("Another would pay more, but the constraints rule it out.");
    if (best.belowFloor.mean > 0)
        shown.notes << Tr::tr("It meets the floor on average, but ends below it on %1 of the "
                              "paths.")
                           .arg(percentText(best.belowFloor.mean));
}

} // namespace

Presentation presentConstantCurves(const Scenario& scenario,
                                   const std::vector<ConstantCurve>& curves) {
    const Scales scales(scenario);
    const Variant variant = variantOf(scenario);
    const ConstantCurve& own = *std::ranges::find(curves, variant, &ConstantCurve::variant);
    Presentation shown{.notes = checkPlausibility(scenario)};
    describeBest(scales, own, shown);
    shown.charts = {sweepChart("constant-value", Tr::tr("Profit at a constant fishing mortality"),
                               {.label = Tr::tr("Net present value"), .unit = scales.money},
                               variant, curves, &Outcome::value),
                    sweepChart("constant-catch", Tr::tr("Catch at a constant fishing mortality"),
                               {.label = Tr::tr("Mean catch"), .unit = scales.yearlyCatch}, variant,
                               curves, &Outcome::meanCatchT)};
    shown.charts.front().panels.front().guides.push_back({.value = 0});
    ResultTable table{"constant",
                      Tr::tr("Each constant fishing mortality in %1").arg(variant.code())};
    addPoints(table, scales, transformed(own.points, [](const Outcome& point) { return &point; }));
    shown.tables = {bestTable(scales, curves), table};
    return shown;
}

} // namespace pesca::age_structured
