#include "ui/results/age_structured/presentations.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "ui/results/age_structured/parts.h"

namespace pesca::age_structured {
namespace {

ResultTable variantsTable(const Scales& scales, const std::vector<VariantHarvest>& variants) {
    ResultTable table{.id = "scenarios",
                      .title = Tr::tr("The optimum under each scenario"),
                      .columns = {{Tr::tr("Scenario")}, {.label = Tr::tr("Paths"), .decimals = 0}},
                      .note = variantsKey() + ' ' + scales.meansNote};
    std::vector<const Outcome*> outcomes;
    for (const auto& [variant, harvest] : variants) {
        table.rows.push_back({variant.code(), double(harvest.paths.used)});
        outcomes.push_back(harvest.outcome());
    }
    addFigures(table, scales, outcomes,
               {&Outcome::value, &Outcome::cost, &Outcome::meanCatchT, &Outcome::meanBiomassT,
                &Outcome::meanRecruitsMillions});
    return table;
}

Chart variantsChart(const Scenario& scenario, const Scales& scales,
                    const std::vector<VariantHarvest>& variants) {
    const QStringList codes = textsOf(availableVariants(scenario), &Variant::code);
    return {.id = "scenarios",
            .title = Tr::tr("Optimal fishing mortality under each scenario"),
            .panels =
                smallFishingPanels(scales, codes, transformed(variants, &VariantHarvest::harvest)),
            .columns = int(codes.size() / 2),
            .sharesX = true,
            .caption = variantsKey() + ' ' +
                       Tr::tr("With full knowledge of each path: a ceiling, not a rule.")};
}

const char* firstMissingKey(const Recruitment& recruitment) {
    if (!recruitment.hasParametersOf(RecruitmentType::Random))
        return recruitment.meanMillions ? "sd_millions" : "mean_millions";
    return recruitment.rickerAlpha ? "ricker_beta_per_million_t"
                                   : "ricker_alpha_millions_per_million_t";
}

void warnOfMissingVariants(const Scenario& scenario, Notes& warnings) {
    QStringList missing;
    for (const auto type :
         {RecruitmentType::Fixed, RecruitmentType::Ricker, RecruitmentType::Random}) {
        if (!scenario.recruitment.hasParametersOf(type))
            missing << Variant{false, type}.code() << Variant{true, type}.code();
    }
    if (!missing.isEmpty())
        warnings.warn(Tr::tr("Left out for lack of recruitment parameters: %1. Give them all to "
                             "have the six scenarios.")
                          .arg(missing.join(", ")),
                      QString("recruitment.") + firstMissingKey(scenario.recruitment));
}

} // namespace

Presentation presentVariants(const Scenario& scenario,
                             const std::vector<VariantHarvest>& variants) {
    const Scales scales(scenario);
    Presentation shown{.charts = {variantsChart(scenario, scales, variants)},
                       .tables = {variantsTable(scales, variants)}};
    noteProgress(variants.back().harvest.paths, shown.findings);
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
    noteForesight(shown);
    warnOfMissingVariants(scenario, shown.notes);
    return shown;
}

} // namespace pesca::age_structured
