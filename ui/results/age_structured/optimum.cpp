#include "ui/results/age_structured/presentations.h"

#include "core/age_structured/fields.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "ui/results/age_structured/parts.h"
#include "ui/results/age_structured/plan_comparison.h"
#include "ui/results/presentation/chart_parts.h"

namespace pesca::age_structured {
namespace {

void drawSeries(Chart& chart, const Scales& scales, const Harvest& harvest,
                const YearlySeries& series, const QColor& color) {
    Panel& panel = chart.panels.front();
    if (harvest.paths.used == 1) {
        const Marker marker = scales.years.size() == 1 ? Marker::Disc : Marker::None;
        panel.curves.push_back({chart.title,
                                zipPoints(scales.years, series.mean),
                                {.color = color, .marker = marker}});
        return;
    }
    addSpread(panel, scales.years, series.spread, {.color = color, .width = 1.5});
    panel.curves.push_back({Tr::tr("Mean"),
                            zipPoints(scales.years, series.mean),
                            {.color = palette::ink, .line = Qt::DashLine, .width = 1.5}});
    panel.curves.push_back({Tr::tr("One path"),
                            zipPoints(scales.years, series.firstPath),
                            {.color = palette::grey, .width = 0.8}});
}

// The mean of the paths in each year, in millions. The first age's index is 0.
std::vector<double> numbersOfAge(const Scenario& scenario, const Harvest& harvest, int age) {
    std::vector<double> numbers(scenario.simulation.years);
    for (std::size_t year = 0; year < numbers.size(); ++year)
        numbers[year] = harvest.meanNumbersMillions[year * scenario.stock.ages() + age];
    return numbers;
}

Chart numbersChart(const Scenario& scenario, const Scales& scales, const Harvest& harvest) {
    const int ages = scenario.stock.ages();
    Heatmap map{.name = Tr::tr("Number"),
                .unit = {Tr::tr("millions")},
                .columns = int(scales.years.size()),
                .first = {scales.years.front(), 0},
                .last = {scales.years.back(), double(ages - 1)},
                .max = std::max(std::ranges::max(harvest.meanNumbersMillions), 1e-9)};
    for (int age = 0; age < ages; ++age)
        std::ranges::copy(numbersOfAge(scenario, harvest, age), std::back_inserter(map.values));
    return {.id = "numbers-at-age",
            .title = harvest.paths.used > 1 ? Tr::tr("Numbers at age, mean of the paths")
                                            : Tr::tr("Numbers at age"),
            .panels = {{.x = yearAxis(),
                        .y = {.label = Tr::tr("Age"), .format = TickFormat::Whole},
                        .heatmap = std::move(map)}}};
}

std::vector<Chart> harvestCharts(const Scenario& scenario, const Scales& scales,
                                 const Harvest& harvest) {
    std::vector<Chart> charts;
    for (const auto& [series, color, chart] : yearlyCharts(scales))
        drawSeries(charts.emplace_back(chart), scales, harvest, harvest.*series, color);
    if (const double floorT = scenario.constraints.finalSpawningBiomassT; floorT > 0)
        charts.back().panels.front().guides.push_back(
            {.name = Tr::tr("Floor for the last year"), .value = floorT});
    charts.push_back(numbersChart(scenario, scales, harvest));
    if (harvest.value.standardDeviation) {
        Panel& panel = charts.emplace_back(emptyValueChart(scales, "net-present-value")).panels[0];
        addHistogram(panel, {}, harvest.values,
                     std::clamp(int(std::sqrt(harvest.paths.used)), 5, 40), palette::sky);
        panel.guides.push_back({Tr::tr("Mean"), Qt::Vertical, harvest.value.mean});
    }
    return charts;
}

ResultTable yearsTable(const Scenario& scenario, const Scales& scales, const Harvest& harvest) {
    ResultTable byYear{"years", Tr::tr("Year by year")};
    if (harvest.paths.used > 1)
        byYear.note = Tr::tr("Each figure is the mean of the paths.");
    byYear.addColumn({Tr::tr("Year"), {}, 0}, scales.years);
    byYear.addColumn({"F", perYear()}, harvest.fishing.mean);
    byYear.addColumn({Tr::tr("Catch"), scales.yearlyCatch}, harvest.catchT.mean);
    byYear.addColumn({Tr::tr("Total biomass"), scales.biomass}, harvest.biomassT.mean);
    byYear.addColumn({Tr::tr("Spawning biomass"), scales.biomass}, harvest.spawningT.mean);
    byYear.addColumn({Tr::tr("Recruits"), {Tr::tr("millions")}},
                     numbersOfAge(scenario, harvest, 0));
    roundColumns(byYear);
    return byYear;
}

void describePattern(const Constraints& constraints, const Harvest& harvest,
                     QStringList& findings) {
    const auto [least, most] = std::ranges::minmax(harvest.fishing.mean);
    if (most == 0)
        findings << (harvest.paths.floorBinds + harvest.paths.floorUnreachable > 0
                         ? Tr::tr("No fishing is possible.")
                         : Tr::tr("It is best not to fish at all."));
    else if (least > 0.999 * constraints.maxFishingMortality)
        findings << Tr::tr("It fishes as hard as is allowed in every year.");
    else if (2 * harvest.yearsClosed.mean >= double(harvest.fishing.mean.size()) &&
             !constraints.change.any() && !collapses(harvest))
        findings << Tr::tr("The optimum closes at least half of the years; limits on the yearly "
                           "ratio, under Constraints, give a steadier plan.");
}

void describeFloor(const Scenario& scenario, const Harvest& harvest, Presentation& shown) {
    if (scenario.constraints.finalSpawningBiomassT == 0)
        return;
    const int held = harvest.paths.floorBinds + harvest.paths.floorUnreachable;
    if (held == 0)
        shown.tables.front().note +=
            ' ' + Tr::tr("The floor on final spawning biomass does not bind.");
    else
        shown.findings << Tr::tr(
                              "The floor on final spawning biomass binds: it holds fishing back.") +
                              onPaths(held, harvest);
}

QString searchNote(const Harvest& harvest) {
    if (harvest.paths.notConverged + harvest.paths.floorUnreachable > 0)
        return {};
    if (harvest.meanStarts < 1.5)
        return Tr::tr(
            "The optimum passed a test of optimality, but was sought from only one starting plan.");
    return Tr::tr("The optimum is the best found from %1 starting plans per path, and passed a "
                  "test of optimality. The other local optima were at most %2 lower.")
        .arg(formatNumber(harvest.meanStarts, 2),
             formatFixed(100 * harvest.largestLocalOptimaGap, 2) + '%');
}

} // namespace

Presentation presentOptimum(const Scenario& scenario, const PlanComparison& comparison) {
    const Harvest& harvest = comparison.optimum;
    const Scales scales(scenario);
    Presentation shown{.charts = harvestCharts(scenario, scales, harvest),
                       .tables = {comparisonTable(scenario, scales, comparison),
                                  yearsTable(scenario, scales, harvest)},
                       .answers = {comparisonAnswer(scales, comparison)},
                       .leadingTables = 1};
    for (const Reference& reference : comparison.references) {
        if (!reference.outcome)
            shown.notes.inform(whyNoFigures(scenario, reference),
                               reference.fishing ? "constraints.max_fishing_mortality" : "");
    }
    noteProgress(harvest.paths, shown.findings);
    describePattern(scenario.constraints, harvest, shown.findings);
    describeFloor(scenario, harvest, shown);
    shown.tables.front().note += ' ' + searchNote(harvest);
    if (scenario.recruitment.type != RecruitmentType::Ricker)
        shown.notes.inform(
            Tr::tr("Recruits do not depend on the spawners here, so no plan can overfish them."),
            "recruitment.type");
    if (scenario.constraints.finalSpawningBiomassT < harvest.meanSpawningT.mean)
        shown.notes.inform(Tr::tr("Fish that are left after the last year count for nothing, so "
                                  "the last years fish harder."));
    if (scenario.isRandom()) {
        noteForesight(shown);
        for (Chart& chart : shown.charts)
            chart.caption = Tr::tr("With full knowledge of each path: a ceiling, not a rule.");
    }
    warnAboutHarvest(scenario, harvest, shown.notes);
    return shown;
}

Presentation presentConstantHarvest(const Scenario& scenario, const Harvest& harvest) {
    const Scales scales(scenario);
    const double fishing = harvest.fishing.firstPath.front();
    Presentation shown{.charts = harvestCharts(scenario, scales, harvest),
                       .tables = {summaryTable(scales, "summary", Tr::tr("Summary"),
                                               {Tr::tr("Constant F")}, {&harvest}),
                                  yearsTable(scenario, scales, harvest)}};
    const Verdict years{Tr::tr("years %1 to %2").arg(scales.firstMeanYear, scales.lastMeanYear)};
    shown.answers = {
        {onAverage(
             Tr::tr("A constant fishing mortality of %1 per year").arg(formatNumber(fishing, 4)),
             harvest),
         {valueFigure(scales, Tr::tr("Net present value"), harvest.value),
          {Tr::tr("Mean catch"), harvest.meanCatchT.mean, scales.yearlyCatch, years},
          {Tr::tr("Mean biomass"), harvest.meanBiomassT.mean, scales.biomass, years}}}};
    warnAboutHarvest(scenario, harvest, shown.notes);
    if (harvest.paths.belowFloor > 0)
        shown.notes << Tr::tr("The final spawning biomass is below the floor.") +
                           onPaths(harvest.paths.belowFloor, harvest);
    if (fishing > scenario.constraints.maxFishingMortality)
        shown.notes << Tr::tr("This fishing mortality is above the scenario's highest, %1.")
                           .arg(formatNumber(scenario.constraints.maxFishingMortality, 4));
    return shown;
}

} // namespace pesca::age_structured
