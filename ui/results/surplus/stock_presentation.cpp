#include "ui/results/surplus/presentations.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/surplus/wording.h"

namespace pesca::surplus {
namespace {

constexpr int cloudPoints = 300;

FigureInterval figureInterval(const Spread& spread) {
    return {spread.low90, spread.high90, confidenceLevel};
}

// A share of replicates in whole percent, and never a certainty.
QString riskText(double share) {
    if (share < 0.01)
        return Tr::tr("under 1%");
    return share > 0.99 ? Tr::tr("over 99%") : formatFixed(100 * share, 0) + '%';
}

QString lineName(const Assessment& stock) {
    return stock.posterior ? Tr::tr("Median") : Tr::tr("Best fit");
}

// Of a ratio to its value at MSY, with the probability that it is on the wrong side of 1.
Verdict ratioVerdict(const Assessment& stock, bool isBad, const QString& probabilityOf,
                     double risk) {
    return {stock.isExact() ? QString() : probabilityOf.arg(riskText(risk)),
            isBad ? Judgement::Bad : Judgement::None};
}

KeyFigure relativeBiomassFigure(const Assessment& stock, const StockYear& year) {
    return {Tr::tr("B/Bmsy in %1").arg(year.year),
            year.relativeBiomass,
            {},
            ratioVerdict(stock, year.relativeBiomass < 1, Tr::tr("probability overfished: %1"),
                         year.riskBelowBmsy),
            stock.isExact() ? std::nullopt : std::optional(figureInterval(year.relativeSpread))};
}

// The best fit over time, with its bands and the biomass at MSY.
Panel stockPanel(const Assessment& stock, const std::vector<StockYear>& years,
                 double StockYear::*value, Spread StockYear::*spread, double atMsy) {
    Panel panel{.x = yearAxis(),
                .guides = {{.name = Tr::tr("Biomass at MSY, Bmsy"), .value = atMsy}}};
    const auto x = transformed(years, [](const StockYear& year) { return double(year.year); });
    if (!stock.isExact())
        addSpread(panel, x, transformed(years, spread), seriesStyle(0));
    // The line is the best fit, which the tables quote, in place of the replicates' median.
    panel.curves = {{lineName(stock), zipPoints(x, transformed(years, value)), seriesStyle(0)}};
    return panel;
}

void addStockColumns(ResultTable& table, const Assessment& stock,
                     std::span<const StockYear> years) {
    const QString ratioHelp = Tr::tr("The biomass over the one that yields MSY.");
    table.addColumn({Tr::tr("Biomass"), biomassUnit(stock.scenario)}, years, &StockYear::biomass);
    table.addColumn({Tr::tr("B/Bmsy"), {}, 2, ratioHelp, Better::Higher, 1}, years,
                    &StockYear::relativeBiomass);
    const std::span uncertain = years.first(stock.isExact() ? 0 : years.size());
    const std::vector<Spread> spreads = transformed(uncertain, &StockYear::relativeSpread);
    table.addColumn({Tr::tr("90% interval, from"), {}, 2}, spreads, &Spread::low90);
    table.addColumn({Tr::tr("90% interval, to"), {}, 2}, spreads, &Spread::high90);
    table.addColumn({Tr::tr("Risk below Bmsy"), units::percent(), 0,
                     Tr::tr("The share of replicates or draws with less biomass than yields MSY.")},
                    uncertain, &StockYear::riskBelowBmsy);
}

Chart biomassChart(const Assessment& stock, const StockStatus& status) {
    Panel panel = stockPanel(stock, status.years, &StockYear::biomass, &StockYear::biomassSpread,
                             stock[Estimated::BiomassAtMsy]);
    panel.y = axisWithZero(Tr::tr("Biomass"), biomassUnit(stock.scenario));
    // Replicates with a boundless stock would flatten everything else.
    for (const double top = 3 * stock[Estimated::Capacity]; const StockYear& year : status.years) {
        if (year.biomassSpread.high90 > top)
            panel.y.max = top;
    }
    const QString cut = panel.y.max ? Tr::tr("The bands go on above the chart.") : QString();
    return {.id = "biomass",
            .title = Tr::tr("Biomass by year (%1)").arg(fitName(stock)),
            .panels = {panel},
            .caption = cut};
}

// Only a posterior gives the chance of each.
void addQuadrants(Panel& panel, const Assessment& stock, const StockStatus& status) {
    // Far enough to fill the panel when the user zooms out.
    const Point distant{20 * *panel.x.max, 20 * *panel.y.max};
    const auto add = [&](Quadrant quadrant, const QString& name, Point corner,
                         const QColor& color) {
        const QString chance = stock.posterior ? ": " + riskText(status.chances[quadrant]) : "";
        panel.areas.push_back(rectangle(name + chance, {1, 1}, corner, translucent(color, 0.22)));
        panel.areas.back().setsRange = false;
    };
    const QColor yellow(0xF0, 0xE4, 0x42);
    add(Healthy, Tr::tr("Healthy"), {distant.x, 0}, palette::green);
    add(Overfishing, Tr::tr("Overfishing"), distant, palette::orange);
    add(Overfished, Tr::tr("Overfished"), {0, 0}, yellow);
    add(OverfishedWithOverfishing, Tr::tr("Overfished, with overfishing"), {0, distant.y},
        palette::vermilion.darker(115));
    panel.guides = {{.orientation = Qt::Horizontal, .value = 1},
                    {.orientation = Qt::Vertical, .value = 1}};
}

Chart kobeChart(const Assessment& stock, const StockStatus& status) {
    const std::span fished = std::span(status.years).first(status.years.size() - 1);
    const QString lastYear = QString::number(fished.back().year);
    Curve path{
        .name = lineName(stock),
        .style = {.color = palette::ink, .width = 1.2, .marker = Marker::Disc, .markerSize = 4}};
    Point reach{1.8, 1.8};
    for (const StockYear& year : fished) {
        const Point at{year.relativeBiomass, *year.relativeHarvestRate};
        path.points.push_back(at);
        path.readings << QString("%1\n%2: %3\n%4: %5")
                             .arg(QString::number(year.year), Tr::tr("B/Bmsy"),
                                  formatFixed(at.x, 2), Tr::tr("F/Fmsy"), formatFixed(at.y, 2));
        reach = {std::max(reach.x, at.x), std::max(reach.y, at.y)};
    }
    Curve cloud{
        .name =
            (stock.posterior ? Tr::tr("Draws in %1") : Tr::tr("Replicates in %1")).arg(lastYear),
        .style = pointStyle(translucent(palette::blue, 0.4), Marker::Circle, 2),
        .pickable = false};
    for (const KobePoint& point : status.lastYear) {
        if (std::ssize(cloud.points) < cloudPoints)
            cloud.points.push_back({point.relativeBiomass, point.relativeHarvestRate});
    }
    reach.y = std::clamp(status.rateSpread.high90, reach.y, 2 * reach.y);

    Panel panel{.x = {.label = Tr::tr("Biomass, B/Bmsy"), .min = 0, .max = 1.15 * reach.x},
                .y = {.label = Tr::tr("Harvest rate, F/Fmsy"), .min = 0, .max = 1.15 * reach.y}};
    addQuadrants(panel, stock, status);
    panel.curves = {cloud,
                    path,
                    {.points = {path.points.back()},
                     .style = pointStyle(palette::ink, Marker::Diamond, 11),
                     .pickable = false}};
    panel.notes = {{QString::number(fished.front().year), path.points.front(), {4, -3}},
                   {lastYear, path.points.back(), {-6, 5}}};
    return {.id = "kobe",
            .title = Tr::tr("Kobe plot (%1)").arg(fitName(stock)),
            .panels = {panel},
            .caption =
                stock.posterior
                    ? Tr::tr("The percentages are the chance of each quadrant in %1.").arg(lastYear)
                    : QString()};
}

ResultTable statusTable(const Assessment& stock, const StockStatus& status) {
    const Column rate{
        Tr::tr("F/Fmsy"), {}, 2, Tr::tr("The harvest rate over the one that yields MSY."),
        Better::Lower,    1};
    ResultTable table{"biomass", Tr::tr("The stock at the start of each year")};
    table.addColumn({Tr::tr("Year"), {}, 0}, status.years, &StockYear::year);
    addStockColumns(table, stock, status.years);
    table.addColumn(rate, status.years, &StockYear::relativeHarvestRate);
    return table;
}

Answer statusAnswer(const Assessment& stock, const StockStatus& status) {
    const StockYear& last = status.years[status.years.size() - 2];
    const double rate = *last.relativeHarvestRate;
    Answer answer{
        fitName(stock),
        {{Tr::tr("Biomass in %1").arg(last.year), last.biomass, biomassUnit(stock.scenario)},
         relativeBiomassFigure(stock, last),
         {Tr::tr("F/Fmsy in %1").arg(last.year),
          rate,
          {},
          ratioVerdict(stock, rate > 1, Tr::tr("probability of overfishing: %1"),
                       status.riskAboveFmsy)}}};
    if (stock.posterior) {
        answer.figures.front().interval = figureInterval(last.biomassSpread);
        answer.figures.back().interval = figureInterval(status.rateSpread);
    }
    return answer;
}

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

Presentation presentStatus(const Assessment& stock, const StockStatus& status) {
    return {.notes = warningsOf(stock),
            .charts = {biomassChart(stock, status), kobeChart(stock, status)},
            .tables = {statusTable(stock, status)},
            .answers = {statusAnswer(stock, status)}};
}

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
