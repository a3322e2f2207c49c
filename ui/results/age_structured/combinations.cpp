#include "ui/results/age_structured/presentations.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "ui/results/age_structured/parts.h"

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
             QString::number(scenario.combinations.knifeEdgeAge),
             formatNumber(used.constantMortality), formatNumber(used.mortalityByAge.front()),
             formatNumber(used.mortalityByAge.back()));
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
        .columns = {{Tr::tr("Price")}, {Tr::tr("Selectivity")}, {Tr::tr("Natural mortality")}},
        .note = scales.meansNote + ' ' + alternatives};
    Presentation shown;
    int mostlyClosed = 0;
    std::vector<double> values;
    std::vector<const Outcome*> outcomes;
    for (const Combination& one : combinations.all) {
        const Harvest& harvest = one.harvest;
        const QStringList choices = choicesOf(one);
        table.rows.push_back({choices[0], choices[1], choices[2]});
        outcomes.push_back(harvest.outcome());
        warnAboutHarvest(scenario, harvest, shown.notes, choices.join(" · "));
        if (harvest.paths.used > 0) {
            mostlyClosed += int(2 * harvest.yearsClosed.mean >= scenario.simulation.years);
            values.push_back(harvest.value.mean);
        }
    }
    addFigures(
        table, scales, outcomes,
        {&Outcome::value, &Outcome::yearsClosed, &Outcome::meanCatchT, &Outcome::meanBiomassT});
    shown.findings << Tr::tr("In %1 of the %2 combinations solved, the optimum closes at least "
                             "half of the years.")
                          .arg(mostlyClosed)
                          .arg(values.size());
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
