#include "ui/results/surplus/presentations.h"

#include "core/common/tr.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/surplus/stock_parts.h"
#include "ui/results/surplus/wording.h"

namespace pesca::surplus {
namespace {

Chart projectionChart(const Assessment& stock, const StockTrajectory& fit,
                      const CatchOutcome& outcome) {
    Panel panel = stockPanel(stock, outcome.years, Scale::Relative);
    panel.curves.front().name = Tr::tr("Projected");
    Curve past{.name = Tr::tr("Fitted"), .style = {.color = palette::ink}};
    for (int year = fit.firstYear; year <= fit.lastYear() + 1; ++year)
        past.points.push_back({double(year), fit.relativeBiomassIn(year)});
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

ResultTable outcomeTable(const QString& id, const QString& title, const Column& first,
                         const Scenario& scenario) {
    const Column exhaustion{
        Tr::tr("Risk of exhaustion"), units::percent(), 0,
        Tr::tr("The share of replicates or draws in which the catch has taken the whole stock.")};
    return {id, title, stockColumns(first, scenario, exhaustion)};
}

void addOutcomeRow(const Assessment& stock, ResultTable& table, double first,
                   const StockYear& year) {
    table.rows.push_back(
        stockCells(first, stock, year, stock.isExact() ? Cell() : Cell(year.riskExhausted)));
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
             {},
             {stock.posterior ? Tr::tr("with good and bad years") : Tr::tr("with no bad years")}});
}

} // namespace

Presentation presentProjection(const Assessment& stock, const Projection& projection) {
    const Scenario& scenario = stock.scenario;
    const StockYear& end = projection.chosen.years.back();
    ResultTable options =
        outcomeTable("catch-options", Tr::tr("The stock in %1 under other catches").arg(end.year),
                     {Tr::tr("Catch"), yearlyCatchUnit(scenario)}, scenario);
    options.note = Tr::tr("The catches run from 0 to 125% of MSY.");
    for (const CatchOutcome& outcome : projection.alternatives)
        addOutcomeRow(stock, options, outcome.yearlyCatch, outcome.years.back());
    ResultTable yearly =
        outcomeTable("projection", Tr::tr("The projected stock at the start of each year"),
                     {Tr::tr("Year"), {}, 0}, scenario);
    if (!scenario.projectedCatch)
        yearly.note = Tr::tr("No catch was chosen, so that of %1 is repeated.")
                          .arg(projection.past.lastYear());
    for (const StockYear& year : projection.chosen.years)
        addOutcomeRow(stock, yearly, year.year, year);

    Presentation shown{.notes = warningsOf(stock),
                       .charts = {projectionChart(stock, projection.past, projection.chosen)},
                       .tables = {options, yearly}};
    addOutcome(shown, stock, projection.chosen);
    return shown;
}

} // namespace pesca::surplus
