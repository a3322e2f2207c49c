#include "ui/results/surplus/presentations.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/surplus/stock_parts.h"
#include "ui/results/surplus/wording.h"

namespace pesca::surplus {
namespace {

constexpr int cloudPoints = 300;

Chart biomassChart(const Assessment& assessment, const StockStatus& status) {
    const Panel panel = stockPanel(assessment, status.years, Scale::Absolute);
    const QString cut = panel.y.max ? Tr::tr("The bands go on above the chart.") : QString();
    return {.id = "biomass",
            .title = Tr::tr("Biomass by year (%1)").arg(fitName(assessment)),
            .panels = {panel},
            .caption = (cut + ' ' + boundCaption(assessment)).trimmed()};
}

void addQuadrants(Panel& panel) {
    // Far enough to fill the panel when the user zooms out.
    const Point distant{20 * *panel.x.max, 20 * *panel.y.max};
    const auto add = [&](const QString& name, Point corner, const QColor& color) {
        panel.areas.push_back(rectangle(name, {1, 1}, corner, translucent(color, 0.22)));
        panel.areas.back().setsRange = false;
    };
    const QColor yellow(0xF0, 0xE4, 0x42);
    add(Tr::tr("Healthy"), {distant.x, 0}, palette::green);
    add(Tr::tr("Overfishing"), distant, palette::orange);
    add(Tr::tr("Overfished"), {0, 0}, yellow);
    add(Tr::tr("Overfished, with overfishing"), {0, distant.y}, palette::vermilion.darker(115));
    panel.guides = {{.orientation = Qt::Horizontal, .value = 1},
                    {.orientation = Qt::Vertical, .value = 1}};
}

Chart kobeChart(const Assessment& assessment, const StockStatus& status) {
    const DynamicFit& fit = *assessment.dynamic();
    const QString lastYear = QString::number(fit.lastYear());
    Curve path{
        .name = Tr::tr("Best fit"),
        .style = {.color = palette::ink, .width = 1.2, .marker = Marker::Disc, .markerSize = 4}};
    Point reach{1.8, 1.8};
    for (int year = fit.firstYear; year <= fit.lastYear(); ++year) {
        const Point at{fit.relativeBiomass(year), fit.relativeHarvestRate(year)};
        path.points.push_back(at);
        path.readings << QString("%1\n%2: %3\n%4: %5")
                             .arg(QString::number(year), Tr::tr("B/Bmsy"), formatFixed(at.x, 2),
                                  Tr::tr("F/Fmsy"), formatFixed(at.y, 2));
        reach = {std::max(reach.x, at.x), std::max(reach.y, at.y)};
    }
    Curve cloud{.name = Tr::tr("Replicates in %1").arg(lastYear),
                .style = pointStyle(translucent(palette::blue, 0.4), Marker::Circle, 2),
                .pickable = false};
    std::vector<double> rates;
    for (const KobePoint& point : status.lastYear) {
        rates.push_back(point.relativeHarvestRate);
        if (std::ssize(cloud.points) < cloudPoints)
            cloud.points.push_back({point.relativeBiomass, point.relativeHarvestRate});
    }
    reach.y = std::clamp(quantile(rates, 0.95), reach.y, 2 * reach.y);

    Panel panel{.x = {.label = Tr::tr("Biomass, B/Bmsy"), .min = 0, .max = 1.15 * reach.x},
                .y = {.label = Tr::tr("Harvest rate, F/Fmsy"), .min = 0, .max = 1.15 * reach.y}};
    addQuadrants(panel);
    panel.curves = {cloud,
                    path,
                    {.points = {path.points.back()},
                     .style = pointStyle(palette::ink, Marker::Diamond, 11),
                     .pickable = false}};
    panel.notes = {{QString::number(fit.firstYear), path.points.front(), {4, -3}},
                   {lastYear, path.points.back(), {-6, 5}}};
    return {.id = "kobe",
            .title = Tr::tr("Kobe plot (%1)").arg(fitName(assessment)),
            .panels = {panel},
            .caption = boundCaption(assessment)};
}

ResultTable statusTable(const Assessment& assessment, const StockStatus& status) {
    const DynamicFit& fit = *assessment.dynamic();
    ResultTable table{.id = "biomass",
                      .title = Tr::tr("The stock at the start of each year"),
                      .columns = stockColumns(assessment.scenario)};
    table.columns.insert(table.columns.begin(), {Tr::tr("Year"), {}, 0});
    table.columns.push_back(
        {Tr::tr("F/Fmsy"), {}, 2, Tr::tr("The harvest rate over the one that yields MSY.")});
    for (const StockYear& year : status.years) {
        std::vector<Cell>& row = table.rows.emplace_back(stockCells(assessment, year));
        row.insert(row.begin(), double(year.year));
        row.push_back(fit.covers(year.year) ? Cell(fit.relativeHarvestRate(year.year)) : Cell());
    }
    return table;
}

QStringList statusFindings(const Assessment& assessment, const StockStatus& status) {
    if (!assessment.determinesMsy())
        return {noVerdictSentence(assessment)};
    const StockYear& last = status.years[status.years.size() - 2];
    QStringList findings{
        Tr::tr("%1: in %2 the biomass was %3, or %4 times the one that yields MSY, and the harvest "
               "rate was %5 times the one at MSY.")
            .arg(fitName(assessment), QString::number(last.year),
                 biomassUnit(assessment.scenario).format(last.biomass),
                 formatFixed(last.relativeBiomass, 2),
                 formatFixed(assessment.dynamic()->relativeHarvestRate(last.year), 2))};
    if (!assessment.isExact())
        findings << ratioIntervalSentence(last.relativeSpread)
                 << Tr::tr("If the model is right, the probability that the stock was overfished "
                           "is %1, and that of overfishing is %2.")
                        .arg(riskText(last.riskBelowBmsy), riskText(status.riskAboveFmsy));
    return findings;
}

} // namespace

Presentation presentStatus(const Assessment& assessment, const StockStatus& status) {
    return {.findings = statusFindings(assessment, status),
            .warnings = warningsOf(assessment),
            .charts = {biomassChart(assessment, status), kobeChart(assessment, status)},
            .tables = {statusTable(assessment, status)}};
}

} // namespace pesca::surplus
