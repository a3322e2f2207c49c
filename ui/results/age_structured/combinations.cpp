#include "ui/results/age_structured/presentations.h"

#include "core/age_structured/plan_pattern.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "ui/results/age_structured/parts.h"

#include <map>

namespace pesca::age_structured {
namespace {

QStringList choicesOf(const Combination& one) {
    return {one.priceByWeight ? Tr::tr("Price by weight") : Tr::tr("Constant price"),
            one.knifeEdge ? Tr::tr("Knife-edge") : Tr::tr("Own selectivity"),
            one.mortalityByAge ? Tr::tr("m by age") : Tr::tr("Constant m")};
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

Chart combinationsChart(const Scales& scales, const std::vector<Combination>& all,
                        const QString& caption) {
    const auto titleOf = [](const Combination& one) { return choicesOf(one).join('\n'); };
    Chart chart{.id = "combinations",
                .title = Tr::tr("Optimal fishing mortality under each combination"),
                .panels = smallFishingPanels(scales, textsOf(all, titleOf),
                                             transformed(all, &Combination::harvest)),
                .columns = 4,
                .sharesX = true,
                .caption = caption};
    for (int index = 0; index < chart.columns; ++index)
        chart.panels[index].x.label.clear(); // the titles leave little height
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
                    {Tr::tr("Years without fishing"), units::percent(), 0,
                     Tr::tr("Years with under a hundredth of the plan's mean fishing mortality.")}},
        .note = meansNote(scales) + ' ' + alternatives};
    Presentation shown;
    std::map<PlanPattern, int> patterns;
    std::vector<double> values;
    std::vector<const Outcome*> outcomes;
    for (const Combination& one : combinations.all) {
        const Harvest& harvest = one.harvest;
        const QStringList choices = choicesOf(one);
        table.rows.push_back({choices[0], choices[1], choices[2], {}});
        outcomes.push_back(harvest.outcome());
        warnAboutHarvest(scenario, harvest, shown.notes, choices.join(" · "));
        if (harvest.paths.used > 0) {
            table.rows.back().back() = shareOfIdleYears(harvest.fishing.mean);
            ++patterns[patternOf(harvest.fishing.mean)];
            values.push_back(harvest.value.mean);
        }
    }
    addFigures(table, scales, outcomes,
               {&Outcome::value, &Outcome::meanCatchT, &Outcome::meanBiomassT});
    shown.findings << Tr::tr("In %1 of the %2 combinations solved, the optimum fishes in pulses, "
                             "with no fishing in at least half of the years.")
                          .arg(patterns[PlanPattern::Pulses])
                          .arg(values.size());
    if (const int stopped = patterns[PlanPattern::Abandons] + patterns[PlanPattern::NoFishing];
        stopped > 0)
        shown.findings << Tr::tr("In %1 it stops fishing for good in the first half of the years, "
                                 "or never starts.")
                              .arg(stopped);
    const auto [lowestValue, highestValue] = std::ranges::minmax(values);
    shown.answers = {{Tr::tr("Across the combinations"),
                      {valueFigure(scales, Tr::tr("Lowest net present value"), {lowestValue}),
                       valueFigure(scales, Tr::tr("Highest net present value"), {highestValue})}}};
    if (scenario.isRandom())
        shown.notes.inform(Tr::tr("This study leaves out the scenario's randomness."));
    shown.charts = {combinationsChart(scales, combinations.all, alternatives)};
    shown.tables = {table};
    return shown;
}

} // namespace pesca::age_structured
