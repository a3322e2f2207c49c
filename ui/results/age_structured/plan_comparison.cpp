#include "ui/results/age_structured/plan_comparison.h"

#include "core/age_structured/fields.h"
#include "core/age_structured/per_recruit.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"

namespace pesca::age_structured {
namespace {

QString nameOf(const Reference& reference) {
    return std::array{Tr::tr("Best constant F"), QString("F0.1"),
                      QString("F40%")}[std::size_t(reference.kind)];
}

QString comparisonNote(const Scenario& scenario, const Scales& scales,
                       const PlanComparison& comparison) {
    QStringList parts;
    for (const Reference& reference : comparison.references) {
        if (const double share = reference.outcome ? reference.outcome->belowFloor.mean : 0;
            share > 0)
            parts << Tr::tr("%1 ends below the floor on spawning biomass.").arg(nameOf(reference)) +
                         onPaths(qRound(share * scenario.paths()), comparison.optimum);
    }
    parts << Tr::tr("At F0.1, yield per recruit rises a tenth as steeply as without fishing. F40% "
                    "leaves 40% of the unfished spawning biomass per recruit.");
    if (scenario.selectivity.size() > 1)
        parts << Tr::tr("Both use the selectivity that starts in year %1.")
                     .arg(scales.years[scenario.selectivityIn(scenario.simulation.years).fromYear -
                                       1]);
    return (parts << scales.meansNote).join(' ');
}

} // namespace

ResultTable comparisonTable(const Scenario& scenario, const Scales& scales,
                            const PlanComparison& comparison) {
    ResultTable table{.id = "summary",
                      .title = Tr::tr("The optimum beside constant fishing"),
                      .columns = {{Tr::tr("Fishing")}},
                      .rows = {{Tr::tr("Optimum")}},
                      .note = comparisonNote(scenario, scales, comparison)};
    std::vector<const Outcome*> outcomes{&comparison.optimum};
    for (const Reference& reference : comparison.references) {
        table.rows.push_back({nameOf(reference)});
        outcomes.push_back(reference.outcome ? &*reference.outcome : nullptr);
    }
    addFigures(table, scales, outcomes, {&Outcome::meanFishing, &Outcome::value});
    for (std::size_t row = 1; row < outcomes.size(); ++row) {
        if (const Reference& reference = comparison.references[row - 1]; !reference.outcome)
            table.rows[row][1] =
                reference.fishing ? Tr::tr("over the highest F") : Tr::tr("does not exist");
    }
    const auto shareOf = [&](const Outcome* one) {
        return one != nullptr ? comparison.shareOfOptimum(*one) : std::nullopt;
    };
    table.addColumn({Tr::tr("Share of the optimum"), units::percent(), 1}, outcomes, shareOf);
    addFigures(table, scales, outcomes,
               {&Outcome::meanCatchT, &Outcome::meanSpawningT, &Outcome::yearsClosed});
    return table;
}

Answer comparisonAnswer(const Scales& scales, const PlanComparison& comparison) {
    const Harvest& optimum = comparison.optimum;
    Answer answer{
        onAverage(Tr::tr("The optimal plan"), optimum),
        {valueFigure(scales, Tr::tr("Net present value"), optimum.value),
         {Tr::tr("Years closed"), formatFixed(optimum.yearsClosed.mean, 0), scales.ofAllYears}}};
    answer.figures.front().key = "net_present_value";
    if (comparison.references.empty() || !comparison.references.front().outcome)
        return answer;
    const Outcome& best = *comparison.references.front().outcome;
    answer.figures.push_back({.label = Tr::tr("Best constant F"),
                              .value = best.meanFishing.mean,
                              .unit = perYear(),
                              .key = "best_constant_f"});
    if (const auto share = comparison.shareOfOptimum(best))
        answer.figures.push_back(
            {Tr::tr("That F earns"), *share, units::percent(), {Tr::tr("of the optimum's value")}});
    return answer;
}

QString whyNoFigures(const Scenario& scenario, const Reference& reference) {
    if (reference.fishing)
        return Tr::tr("%1 is %2 per year, above the highest fishing mortality allowed, %3.")
            .arg(nameOf(reference), formatNumber(*reference.fishing),
                 formatNumber(scenario.constraints.maxFishingMortality));
    if (reference.kind == Reference::Kind::BestConstant)
        return Tr::tr("No constant F, not even zero, meets the floor on final spawning biomass.");
    if (!std::isfinite(perRecruit(scenario, 0).spawnersKg))
        return Tr::tr("%1 does not exist: without natural mortality, the plus group has no "
                      "equilibrium.")
            .arg(nameOf(reference));
    return reference.kind == Reference::Kind::TenthOfSlope
               ? Tr::tr("F0.1 does not exist: no F brings the slope of yield per recruit down to "
                        "a tenth.")
               : Tr::tr("F40% does not exist: no F brings the spawners per recruit down to 40%.");
}

} // namespace pesca::age_structured
