#include "ui/results/age_structured/presentations.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "ui/results/age_structured/parts.h"
#include "ui/results/presentation/chart_parts.h"

namespace pesca::age_structured {
namespace {

Chart pairedChart(const QString& id, const QString& title, Panel panel, const Scales& scales,
                  const HistoryComparison& comparison, YearlySeries Harvest::*member) {
    const auto add = [&](const QString& name, const Harvest& harvest, const Style& style) {
        const YearlySeries& series = harvest.*member;
        const auto low = transformed(series.spread, &Spread::low90);
        const auto high = transformed(series.spread, &Spread::high90);
        panel.areas.push_back(band({}, scales.years, low, high, translucent(style.color, 0.18)));
        panel.curves.push_back({name, zipPoints(scales.years, series.mean), style});
    };
    add(Tr::tr("Historical"), comparison.historical, seriesStyle(1));
    add(Tr::tr("Optimal"), comparison.optimal, seriesStyle(0));
    return {.id = id,
            .title = title,
            .panels = {std::move(panel)},
            .caption = comparison.optimal.paths.used > 1
                           ? Tr::tr("Means, with the central 90% of the paths.")
                           : QString()};
}

Chart pairedValuesChart(const Scales& scales, const HistoryComparison& comparison) {
    Panel panel{.x = {.label = Tr::tr("Net present value"), .unit = scales.money},
                .y = {.label = Tr::tr("Paths"), .includesZero = true, .format = TickFormat::Whole}};
    const int bins = std::clamp(int(std::sqrt(comparison.optimal.paths.used)), 5, 25);
    addHistogram(panel, Tr::tr("Historical"), comparison.historical.values, bins,
                 translucent(seriesStyle(1).color, 0.45));
    addHistogram(panel, Tr::tr("Optimal"), comparison.optimal.values, bins,
                 translucent(seriesStyle(0).color, 0.7));
    return {.id = "history-value",
            .title = Tr::tr("Distribution of net present value"),
            .panels = {std::move(panel)},
            .caption = Tr::tr("The optimum knows each path in advance.")};
}

void describeHistory(const Scenario& scenario, const HistoryComparison& comparison,
                     Presentation& shown) {
    const Scales scales(scenario);
    const Harvest& historical = comparison.historical;
    const Harvest& optimal = comparison.optimal;
    noteProgress(optimal.paths, shown.findings);
    KeyFigure gain = valueFigure(scales, Tr::tr("Gain"), {comparison.gain.mean});
    if (std::abs(comparison.gain.mean) <= 1e-6 * std::abs(historical.value.mean)) {
        shown.findings << Tr::tr("The historical fishing is already optimal.");
        gain.value = 0.0;
    } else if (optimal.value.standardDeviation || historical.value.standardDeviation) {
        const auto [low, high] = comparison.gain.interval();
        gain.interval = {low, high, 0.95};
        gain.verdict.text =
            Tr::tr("the optimum wins on %1 of %2 paths")
                .arg(percentText(comparison.shareOptimumWins), QString::number(optimal.paths.used));
    }
    shown.answers = {{Tr::tr("Net present value"),
                      {valueFigure(scales, Tr::tr("Historical"), historical.value),
                       valueFigure(scales, Tr::tr("Optimal"), optimal.value), gain}}};
    if (scenario.isRandom())
        shown.notes.inform(foresightCaveat());
}

} // namespace

Presentation presentHistory(const Scenario& scenario, const HistoryComparison& comparison) {
    const Scales scales(scenario);
    const Harvest& historical = comparison.historical;
    Presentation shown;
    describeHistory(scenario, comparison, shown);
    warnAboutHarvest(scenario, comparison.optimal, shown.notes);
    if (!comparison.historyWithinLimits)
        shown.notes << Tr::tr("The historical fishing breaks limits that the optimum must "
                              "keep, on fishing mortality or on its yearly change.");
    if (historical.paths.belowFloor > 0)
        shown.notes << Tr::tr("The historical fishing ends below the floor on spawning biomass, "
                              "which the optimum must meet.") +
                           onPaths(historical.paths.belowFloor, historical);
    if (collapses(historical))
        shown.notes << Tr::tr("The historical fishing collapses the stock.");
    if (int(scenario.historicalMortality.size()) > scenario.simulation.years)
        shown.notes << Tr::tr("The history has %1 years, and only the first %2 are simulated.")
                           .arg(scenario.historicalMortality.size())
                           .arg(scenario.simulation.years);
    shown.charts = {pairedChart("history-fishing-mortality", Tr::tr("Fishing mortality"),
                                fishingPanel(scales), scales, comparison, &Harvest::fishing),
                    pairedChart("history-catch", Tr::tr("Catch"),
                                panelOverYears(scales, Tr::tr("Catch"), scales.yearlyCatch), scales,
                                comparison, &Harvest::catchT),
                    pairedChart("history-biomass", Tr::tr("Total biomass"),
                                panelOverYears(scales, Tr::tr("Biomass"), scales.biomass), scales,
                                comparison, &Harvest::biomassT)};
    for (Chart& chart : shown.charts) {
        if (scenario.isRandom())
            chart.caption =
                (chart.caption + ' ' + Tr::tr("The optimum knows each path in advance.")).trimmed();
    }
    if (historical.value.standardDeviation)
        shown.charts.push_back(pairedValuesChart(scales, comparison));
    shown.tables = {summaryTable(
        scenario, "history", Tr::tr("History against the optimum"),
        {{Tr::tr("Historical"), &historical}, {Tr::tr("Optimal"), &comparison.optimal}})};
    if (const auto given = int(scenario.historicalMortality.size());
        given < scenario.simulation.years)
        shown.tables.front().note +=
            ' ' + Tr::tr("The history ends in year %1, and its last value is held from there.")
                      .arg(scales.years[given - 1]);
    if (scenario.isRandom())
        shown.tables.front().note += ' ' + foresightCaveat();
    return shown;
}

} // namespace pesca::age_structured
