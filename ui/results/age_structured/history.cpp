#include "ui/results/age_structured/presentations.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "ui/results/age_structured/parts.h"
#include "ui/results/presentation/chart_parts.h"

namespace pesca::age_structured {
namespace {

std::vector<Chart> pairedCharts(const Scenario& scenario, const HistoryComparison& comparison) {
    const Scales scales(scenario);
    const int paths = comparison.optimal.paths.used;
    std::vector<YearlyChart> yearly = yearlyCharts(scales);
    yearly.pop_back();
    Chart values = emptyValueChart(scales, "value");
    const auto add = [&](const QString& name, const Harvest& harvest, const Style& style,
                         double opacity) {
        for (auto& [member, color, chart] : yearly) {
            const YearlySeries& series = harvest.*member;
            const auto low = transformed(series.spread, &Spread::low90);
            const auto high = transformed(series.spread, &Spread::high90);
            chart.panels[0].areas.push_back(
                band({}, scales.years, low, high, translucent(style.color, 0.18)));
            chart.panels[0].curves.push_back({name, zipPoints(scales.years, series.mean), style});
            if (paths > 1)
                chart.caption = Tr::tr("Means, with the central 90% of the paths.");
        }
        addHistogram(values.panels[0], name, harvest.values,
                     std::clamp(int(std::sqrt(paths)), 5, 25), translucent(style.color, opacity));
    };
    add(Tr::tr("Historical"), comparison.historical, seriesStyle(1), 0.45);
    add(Tr::tr("Optimal"), comparison.optimal, seriesStyle(0), 0.7);
    std::vector<Chart> charts = transformed(yearly, &YearlyChart::chart);
    if (comparison.historical.value.standardDeviation)
        charts.push_back(values);
    for (Chart& chart : charts) {
        chart.id.prepend("history-");
        if (scenario.isRandom())
            chart.caption =
                (chart.caption + ' ' + Tr::tr("The optimum knows each path in advance.")).trimmed();
    }
    return charts;
}

void describeHistory(const Scales& scales, const HistoryComparison& comparison,
                     Presentation& shown) {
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
}

} // namespace

Presentation presentHistory(const Scenario& scenario, const HistoryComparison& comparison) {
    const Scales scales(scenario);
    const Harvest& historical = comparison.historical;
    Presentation shown{.charts = pairedCharts(scenario, comparison)};
    describeHistory(scales, comparison, shown);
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
    const auto given = int(scenario.historicalMortality.size());
    if (given > scenario.simulation.years)
        shown.notes << Tr::tr("The history has %1 years, and only the first %2 are simulated.")
                           .arg(given)
                           .arg(scenario.simulation.years);
    shown.tables = {summaryTable(scales, "history", Tr::tr("History against the optimum"),
                                 {Tr::tr("Historical"), Tr::tr("Optimal")},
                                 {&historical, &comparison.optimal})};
    if (given < scenario.simulation.years)
        shown.tables.front().note +=
            ' ' + Tr::tr("The history ends in year %1, and its last value is held from there.")
                      .arg(scales.years[given - 1]);
    if (scenario.isRandom())
        noteForesight(shown);
    return shown;
}

} // namespace pesca::age_structured
