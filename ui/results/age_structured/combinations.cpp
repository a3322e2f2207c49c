#include "ui/results/age_structured/presentations.h"

#include "core/age_structured/plan_pattern.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "ui/results/age_structured/parts.h"
#include "ui/results/presentation/chart_parts.h"

#include <map>

namespace pesca::age_structured {
namespace {

QString priceName(const Combination& one) {
    return one.priceByWeight ? Tr::tr("Price by weight") : Tr::tr("Constant price");
}

QString selectivityName(const Combination& one) {
    return one.knifeEdge ? Tr::tr("Knife-edge") : Tr::tr("Own selectivity");
}

QString mortalityName(const Combination& one) {
    return one.mortalityByAge ? Tr::tr("m by age") : Tr::tr("Constant m");
}

QString combinationName(const Combination& one) {
    return QStringList{priceName(one), selectivityName(one), mortalityName(one)}.join(" · ");
}

QString alternativesNote(const Scenario& scenario, const Alternatives& used) {
    const Economy& byWeight = used.priceByWeight;
    const QString base =
        byWeight.pricePerKg > 0 ? formatNumber(byWeight.pricePerKg, 4) + " + " : "";
    return Tr::tr("Price: %1 or %2 × weight in kg, in %3/kg. Selectivity: the scenario's own, or "
                  "knife-edge from age %4. Natural mortality m: %5, or from %6 at the first age to "
                  "%7 at the last.")
        .arg(formatNumber(used.constantPrice.pricePerKg, 4),
             base + formatNumber(byWeight.pricePerKg2, 4), scenario.currency.simplified(),
             QString::number(used.knifeEdgeAge), formatNumber(used.constantMortality),
             formatNumber(used.mortalityByAge.front()), formatNumber(used.mortalityByAge.back()));
}

Chart combinationsChart(const Scales& scales, const Combinations& combinations, double highest) {
    Chart chart{.id = "combinations",
                .title = Tr::tr("Optimal fishing mortality under each combination"),
                .columns = 4,
                .sharesX = true};
    for (const Combination& one : combinations.all) {
        Panel& panel = chart.panels.emplace_back(smallFishingPanel(scales, highest));
        if (int(chart.panels.size()) <= chart.columns)
            panel.x.label.clear(); // the titles leave little height

        panel.title =
            QStringList{priceName(one), selectivityName(one), mortalityName(one)}.join('\n');
        if (one.harvest.paths.used > 0)
            panel.curves.push_back({Tr::tr("Fishing mortality"),
                                    zipPoints(scales.years, one.harvest.fishing.mean),
                                    {.color = palette::vermilion, .width = 1.3}});
        else
            panel.notes.push_back({Tr::tr("No result"), {mean(scales.years), *panel.y.max / 2}});
    }
    return chart;
}

} // namespace

Presentation presentCombinations(const Scenario& scenario, const Combinations& combinations) {
    const Scales scales(scenario);
    const QString alternatives = alternativesNote(scenario, combinations.alternatives);
    ResultTable table{
        .id = "combinations",
        .title = Tr::tr("The eight combinations"),
        .columns = {{Tr::tr("Price")},
                    {Tr::tr("Selectivity")},
                    {Tr::tr("Natural mortality")},
                    valueColumn(scales),
                    {Tr::tr("Years without fishing"), units::percent(), 0,
                     Tr::tr("Years with under a hundredth of the plan's mean fishing mortality.")},
                    {Tr::tr("Mean catch"), scales.yearlyCatch},
                    {Tr::tr("Mean biomass"), scales.biomass}},
        .note = meansNote(scales)};
    Presentation shown;
    double highest = 0;
    std::map<PlanPattern, int> patterns;
    Interval values{HUGE_VAL, -HUGE_VAL};
    for (const Combination& one : combinations.all) {
        const Harvest& harvest = one.harvest;
        auto& row = table.rows.emplace_back(
            std::vector<Cell>{priceName(one), selectivityName(one), mortalityName(one)});
        warnAboutHarvest(scenario, harvest, shown.notes, combinationName(one));
        if (harvest.paths.used > 0) {
            const double idle = shareOfIdleYears(harvest.fishing.mean);
            row.insert(row.end(), {harvest.value.mean, idle, harvest.meanCatchT.mean,
                                   harvest.meanBiomassT.mean});
            ++patterns[patternOf(harvest.fishing.mean)];
            highest = std::max(highest, std::ranges::max(harvest.fishing.mean));
            values = {std::min(values.low, harvest.value.mean),
                      std::max(values.high, harvest.value.mean)};
        }
        row.resize(table.columns.size());
    }
    const auto solved = std::ranges::count_if(
        combinations.all, [](const Combination& one) { return one.harvest.paths.used > 0; });
    shown.findings << Tr::tr("In %1 of the %2 combinations solved, the optimum fishes in pulses, "
                             "with no fishing in at least half of the years.")
                          .arg(patterns[PlanPattern::Pulses])
                          .arg(solved);
    if (const int stopped = patterns[PlanPattern::Abandons] + patterns[PlanPattern::NoFishing];
        stopped > 0)
        shown.findings << Tr::tr("In %1 it stops fishing for good in the first half of the years, "
                                 "or never starts.")
                              .arg(stopped);
    if (solved > 0)
        shown.answers = {
            {Tr::tr("Across the combinations"),
             {valueFigure(scales, Tr::tr("Lowest net present value"), {values.low}),
              valueFigure(scales, Tr::tr("Highest net present value"), {values.high})}}};
    if (scenario.isRandom())
        shown.notes.inform(Tr::tr("This study leaves out the scenario's randomness."));
    shown.charts = {combinationsChart(scales, combinations, highest)};
    shown.charts.front().caption = alternatives;
    table.note += ' ' + alternatives;
    shown.tables = {table};
    return shown;
}

} // namespace pesca::age_structured
