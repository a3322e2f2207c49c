#include "core/age_structured/studies.h"

#include "core/common/transformed.h"

namespace pesca::age_structured {

QString Variant::code() const {
    return std::array{"DF", "DC", "DR", "SF", "SC", "SR"}[index()];
}

Scenario Variant::appliedTo(Scenario scenario) const {
    scenario.recruitment.type = recruitment;
    if (!stochastic)
        scenario.zooplanktonVolatility = 0;
    else if (scenario.zooplanktonVolatility == 0)
        scenario.zooplanktonVolatility = scenario.stochasticVolatility;
    return scenario;
}

Variant variantOf(const Scenario& scenario) {
    return {scenario.zooplanktonVolatility > 0, scenario.recruitment.type};
}

std::vector<Variant> availableVariants(const Scenario& scenario) {
    std::vector<Variant> variants;
    for (const bool stochastic : {false, true}) {
        for (const auto type :
             {RecruitmentType::Fixed, RecruitmentType::Ricker, RecruitmentType::Random}) {
            if (scenario.recruitment.hasParametersOf(type))
                variants.push_back({stochastic, type});
        }
    }
    return variants;
}

std::vector<VariantHarvest> optimizeVariants(const Scenario& scenario, const Job& job,
                                             const Watcher<std::vector<VariantHarvest>>& watch) {
    const std::vector<Variant> variants = availableVariants(scenario);
    std::vector<VariantHarvest> results;
    HarvestsWatcher watchLast;
    if (watch) {
        watchLast = [&](const auto& soFar) {
            results.back().harvest = soFar.front();
            watch(results);
        };
    }
    for (const Variant& variant : variants) {
        const Job part = job.step(results.size(), variants.size());
        results.push_back({variant});
        results.back().harvest = optimalHarvest(variant.appliedTo(scenario), part, watchLast);
    }
    requireAnyResult(scenario, transformed(results, &VariantHarvest::harvest));
    return results;
}

} // namespace pesca::age_structured
