#include "ui/results/age_structured/presentations.h"

#include "core/common/tr.h"
#include "ui/results/age_structured/parts.h"
#include "ui/results/presentation/chart_parts.h"

namespace pesca::age_structured {
namespace {

ResultTable variantsTable(const Scales& scales, const std::vector<VariantHarvest>& variants) {
    ResultTable table{.id = "scenarios",
                      .title = Tr::tr("The optimum under each scenario"),
                      .columns = {{Tr::tr("Scenario")},
                                  valueColumn(scales),
                                  deviationColumn(Tr::tr("S.d. of value"), scales.money),
                                  {Tr::tr("Present value of cost"), scales.money},
                                  deviationColumn(Tr::tr("S.d. of cost"), scales.money),
                                  {Tr::tr("Mean catch"), scales.yearlyCatch},
                                  {Tr::tr("Mean biomass"), scales.biomass},
                                  {Tr::tr("Mean recruits"), {Tr::tr("millions")}},
                                  {.label = Tr::tr("Paths"), .decimals = 0}},
                      .note = meansNote(scales) + ' ' + foresightCaveat()};
    for (const auto& [variant, harvest] : variants) {
        auto& row = table.rows.emplace_back(table.columns.size());
        if (harvest.paths.used > 0)
            row = {{},
                   harvest.value.mean,
                   toCell(harvest.value.standardDeviation),
                   harvest.cost.mean,
                   toCell(harvest.cost.standardDeviation),
                   harvest.meanCatchT.mean,
                   harvest.meanBiomassT.mean,
                   harvest.meanRecruitsMillions.mean,
                   {}};
        row.front() = variant.code();
        row.back() = double(harvest.paths.used);
    }
    return table;
}

double highestShown(const std::vector<VariantHarvest>& variants) {
    double highest = 0;
    for (const VariantHarvest& one : variants) {
        const YearlySeries& fishing = one.harvest.fishing;
        for (std::size_t year = 0; year < fishing.mean.size(); ++year)
            highest = std::max({highest, fishing.mean[year], fishing.spread[year].high90});
    }
    return highest;
}

Chart variantsChart(const Scenario& scenario, const Scales& scales,
                    const std::vector<VariantHarvest>& variants) {
    const std::vector<Variant> all = availableVariants(scenario);
    Chart chart{.id = "scenarios",
                .title = Tr::tr("Optimal fishing mortality under each scenario"),
                .columns = int(all.size() / 2),
                .sharesX = true,
                .caption = variantsKey() + ' ' +
                           Tr::tr("With full knowledge of each path: a ceiling, not a rule.")};
    const double highest = highestShown(variants);
    for (std::size_t index = 0; index < all.size(); ++index) {
        Panel& panel = chart.panels.emplace_back(smallFishingPanel(scales, highest));
        panel.title = all[index].code();
        if (index >= variants.size() || variants[index].harvest.paths.used == 0)
            continue;
        const Harvest& harvest = variants[index].harvest;
        if (harvest.paths.used > 1) {
            addSpread(panel, scales.years, harvest.fishing.spread, {.color = palette::vermilion});
            panel.curves.clear(); // between pulses the median is zero, and tells nothing
        }
        panel.curves.push_back({Tr::tr("Mean"),
                                zipPoints(scales.years, harvest.fishing.mean),
                                {.color = palette::ink, .width = 1.3}});
    }
    return chart;
}

} // namespace

Presentation presentVariants(const Scenario& scenario,
                             const std::vector<VariantHarvest>& variants) {
    const Scales scales(scenario);
    Presentation shown{.charts = {variantsChart(scenario, scales, variants)},
                       .tables = {variantsTable(scales, variants)}};
    shown.tables.front().note.prepend(variantsKey() + ' ');
    if (const auto& [variant, harvest] = variants.back();
        harvest.paths.finished < harvest.paths.planned)
        shown.findings << Tr::tr("Now at %1, with %2 of %3 paths.")
                              .arg(variant.code())
                              .arg(harvest.paths.finished)
                              .arg(harvest.paths.planned);
    std::vector<const VariantHarvest*> byValue;
    for (const VariantHarvest& one : variants) {
        warnAboutHarvest(scenario, one.harvest, shown.notes, one.variant.code());
        if (one.harvest.paths.used > 0)
            byValue.push_back(&one);
    }
    std::ranges::stable_sort(byValue, {}, [](const auto* one) { return one->harvest.value.mean; });
    const auto figure = [&](const VariantHarvest* one) {
        return valueFigure(scales, describeVariant(one->variant), one->harvest.value);
    };
    if (byValue.size() > 1)
        shown.answers = {{Tr::tr("The lowest and the highest net present value"),
                          {figure(byValue.front()), figure(byValue.back())}}};
    shown.notes.inform(foresightCaveat());
    warnOfMissingVariants(scenario, shown.notes);
    return shown;
}

} // namespace pesca::age_structured
