#include "ui/results/surplus/presentations.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/surplus/stock_parts.h"
#include "ui/results/surplus/wording.h"

namespace pesca::surplus {
namespace {

Chart projectionChart(const Assessment& stock, const Projection& projection) {
    const CatchOutcome& outcome = projection.chosen;
    Panel panel = stockPanel(stock, outcome.years, &StockYear::relativeBiomass,
                             &StockYear::relativeSpread, 1);
    panel.y = axisWithZero(Tr::tr("B/Bmsy"));
    panel.curves.front().name = Tr::tr("Projected");
    Curve past{.name = Tr::tr("Fitted"), .style = {.color = palette::ink}};
    for (const StockYear& year : projection.past)
        past.points.push_back({double(year.year), year.relativeBiomass});
    panel.curves.insert(panel.curves.begin(), past);
    return {.id = "projection",
            .title = Tr::tr("The stock under a catch of %1 (%2)")
                         .arg(yearlyCatchUnit(stock.scenario).format(outcome.yearlyCatch),
                              fitName(stock)),
            .panels = {panel},
            .caption =
                stock.posterior
                    ? Tr::tr("The bands hold the uncertainty in the parameters, and good and bad "
                             "years like those of the past.")
                    : Tr::tr("The bands show only the uncertainty in the parameters: good and "
                             "bad years, such as El Niño, would widen them.")};
}

void addOutcomeColumns(ResultTable& table, const Assessment& stock,
                       std::span<const StockYear> years) {
    const Column exhaustion{
        Tr::tr("Risk of exhaustion"), units::percent(), 0,
        Tr::tr("The share of replicates or draws in which the catch has taken the whole stock.")};
    addStockColumns(table, stock, years);
    table.addColumn(exhaustion, years.first(stock.isExact() ? 0 : years.size()),
                    &StockYear::riskExhausted);
}

void addOutcome(Presentation& shown, const Assessment& stock, const CatchOutcome& outcome) {
    const QString taken = yearlyCatchUnit(stock.scenario).format(outcome.yearlyCatch);
    if (const auto gone = std::ranges::find(outcome.years, 0.0, &StockYear::biomass);
        gone != outcome.years.end())
        shown.findings << Tr::tr("%1: a catch of %2 exhausts the stock before %3.")
                              .arg(fitName(stock), taken, QString::number(gone->year));
    const StockYear& end = outcome.years.back();
    shown.answers = {
        {Tr::tr("The stock under a catch of %1 (%2)").arg(taken, fitName(stock)),
         {relativeBiomassFigure(stock, outcome.years.front()), relativeBiomassFigure(stock, end)}}};
    if (!stock.isExact())
        shown.answers[0].figures.push_back(
            {Tr::tr("Risk of exhaustion"),
             riskText(end.riskExhausted),
             {},
             {stock.posterior ? Tr::tr("with good and bad years") : Tr::tr("with no bad years")}});
}

} // namespace

Presentation presentProjection(const Assessment& stock, const Projection& projection) {
    const Scenario& scenario = stock.scenario;
    const std::vector<StockYear>& years = projection.chosen.years;
    ResultTable options{.id = "catch-options",
                        .title =
                            Tr::tr("The stock in %1 under other catches").arg(years.back().year),
                        .note = Tr::tr("The catches run from 0 to 125% of MSY.")};
    options.addColumn({Tr::tr("Catch"), yearlyCatchUnit(scenario)}, projection.alternatives,
                      &CatchOutcome::yearlyCatch);
    const auto endOf = [](const CatchOutcome& outcome) { return outcome.years.back(); };
    addOutcomeColumns(options, stock, transformed(projection.alternatives, endOf));
    ResultTable yearly{"projection", Tr::tr("The projected stock at the start of each year")};
    yearly.addColumn({Tr::tr("Year"), {}, 0}, years, &StockYear::year);
    addOutcomeColumns(yearly, stock, years);
    if (!scenario.projectedCatch)
        yearly.note =
            Tr::tr("No catch was chosen, so that of %1 is repeated.").arg(years.front().year - 1);

    Presentation shown{.notes = warningsOf(stock),
                       .charts = {projectionChart(stock, projection)},
                       .tables = {options, yearly}};
    addOutcome(shown, stock, projection.chosen);
    return shown;
}

} // namespace pesca::surplus
