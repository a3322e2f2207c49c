#include "core/age_structured/studies.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"

namespace pesca::age_structured {
namespace {

// The mean weight of a fish in a kilogram of the stock that the gear selects in year 1.
double meanSelectedWeightKg(const Scenario& scenario) {
    const Stock& stock = scenario.stock;
    double biomass = 0;
    double weighted = 0;
    for (int age = 0; age < stock.ages(); ++age) {
        const double selected = scenario.selectivity.front().values[age] *
                                stock.numbersMillions[age] * stock.weightsKg[age];
        biomass += selected;
        weighted += selected * stock.weightsKg[age];
    }
    return biomass > 0 ? weighted / biomass : mean(stock.weightsKg);
}

Alternatives alternativesOf(const Scenario& scenario) {
    const CombinationOptions& options = scenario.combinations;
    const Economy& own = scenario.economy;
    const int ages = scenario.stock.ages();
    if (options.knifeEdgeAge >= ages)
        throw InputError(
            Tr::tr("The knife-edge age, %1, is past the stock's last age, %2. Lower it.")
                .arg(options.knifeEdgeAge)
                .arg(ages - 1),
            {"combinations.knife_edge_age"});
    Alternatives found{own, own};

    const double weightKg = meanSelectedWeightKg(scenario);
    found.constantPrice.pricePerKg =
        options.constantPricePerKg.value_or(own.pricePerKg + own.pricePerKg2 * weightKg);
    found.constantPrice.pricePerKg2 = 0;
    if (options.pricePerKg2 || own.pricePerKg2 == 0) {
        found.priceByWeight.pricePerKg = 0;
        found.priceByWeight.pricePerKg2 =
            options.pricePerKg2.value_or(weightKg > 0 ? own.pricePerKg / weightKg : 0);
    }

    const std::vector<double>& mortality = scenario.stock.naturalMortality;
    found.constantMortality = options.constantMortality.value_or(mean(mortality));
    const bool variesByAge = std::ranges::min(mortality) < std::ranges::max(mortality);
    const double youngest =
        options.youngestMortality.value_or(mortality.front() * (variesByAge ? 1 : 2));
    const double oldest =
        options.oldestMortality.value_or(mortality.back() / (variesByAge ? 1 : 2));
    if (variesByAge && !options.youngestMortality && !options.oldestMortality)
        found.mortalityByAge = mortality;
    else
        found.mortalityByAge =
            ages > 1 ? evenlySpaced(youngest, oldest, ages) : std::vector{youngest};
    return found;
}

Scenario combined(Scenario scenario, const Alternatives& alternatives, const Combination& choice) {
    scenario.economy =
        choice.priceByWeight ? alternatives.priceByWeight : alternatives.constantPrice;
    scenario.stock.naturalMortality = choice.mortalityByAge
                                          ? alternatives.mortalityByAge
                                          : std::vector{alternatives.constantMortality};
    if (choice.knifeEdge) {
        std::vector<double> values(scenario.stock.ages(), 1);
        std::fill_n(values.begin(), scenario.combinations.knifeEdgeAge, 0);
        scenario.selectivity = {{1, values}};
    }
    return scenario;
}

} // namespace

Scenario withoutRandomness(Scenario scenario) {
    scenario.zooplanktonVolatility = 0;
    if (scenario.recruitment.type == RecruitmentType::Random)
        scenario.recruitment.type = RecruitmentType::Fixed;
    return scenario;
}

Combinations optimizeCombinations(const Scenario& scenario, const Job& job) {
    const Scenario steady = withoutRandomness(scenario);
    Combinations result{alternativesOf(steady)};
    for (const bool mortalityByAge : {false, true}) {
        for (const bool priceByWeight : {false, true}) {
            for (const bool knifeEdge : {false, true})
                result.all.push_back({priceByWeight, knifeEdge, mortalityByAge});
        }
    }
    parallelFor(job, result.all.size(), [&](std::size_t index) {
        Combination& choice = result.all[index];
        choice.harvest = optimalHarvest(combined(steady, result.alternatives, choice), job.quiet());
    });
    requireAnyResult(steady, transformed(result.all, &Combination::harvest));
    return result;
}

} // namespace pesca::age_structured
