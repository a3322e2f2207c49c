#include "ui/results/surplus/presentations.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/surplus/stock_parts.h"
#include "ui/results/surplus/wording.h"

namespace pesca::surplus {
namespace {

constexpr int cloudPoints = 300;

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

} // namespace

Presentation presentStatus(const Assessment& stock, const StockStatus& status) {
    return {.notes = warningsOf(stock),
            .charts = {biomassChart(stock, status), kobeChart(stock, status)},
            .tables = {statusTable(stock, status)},
            .answers = {statusAnswer(stock, status)}};
}

} // namespace pesca::surplus
