#include "core/age_structured/harvest.h"
#include "core/common/optimizer.h"
#include "core/io/scenario/scenario_file.h"
#include "ui/results/analyses.h"

#include "ui/results/examples.h"
#include <benchmark/benchmark.h>

namespace pesca::age_structured {
namespace {

Scenario mackerel() {
    return loadScenario(examplePath("caballa-atlantico.pesca")).as<Scenario>();
}

void onePath(benchmark::State& state) {
    const Scenario scenario = mackerel();
    for ([[maybe_unused]] const auto iteration : state)
        state.counters["value"] = optimalHarvest(scenario, Job(1)).value.mean;
}

// The baseline: one start, on the same model, with forward differences for both gradients.
void onePathBySlsqpWithFiniteDifferences(benchmark::State& state) {
    const Scenario scenario = mackerel();
    Model model(scenario, 0);
    const auto differenced = [](const std::function<double(const Plan&)>& function) {
        return [function](std::span<const double> at, std::span<double> gradient) {
            constexpr double step = 1e-7;
            Plan plan(at.begin(), at.end());
            const double value = function(plan);
            for (std::size_t year = 0; year < gradient.size(); ++year) {
                plan[year] += step;
                gradient[year] = (function(plan) - value) / step;
                plan[year] = at[year];
            }
            return value;
        };
    };
    const auto shortfall = [&](const Plan& plan) {
        model.run(plan);
        return 1 - model.finalSpawningBiomassT() / scenario.constraints.finalSpawningBiomassT;
    };
    const Minimization problem{
        .algorithm = Algorithm::Slsqp,
        .objective = differenced([&](const Plan& plan) { return -1e-4 * model.run(plan); }),
        .start = Plan(model.years(), 0.06),
        .lower = Plan(model.years(), 0),
        .upper = Plan(model.years(), scenario.constraints.maxFishingMortality),
        .constraints = {differenced(shortfall)},
        .valueTolerance = 1e-10};
    for ([[maybe_unused]] const auto iteration : state)
        state.counters["value"] = -1e4 * minimize(problem).value;
}

// SF, the slowest of the six scenarios.
void thousandPaths(benchmark::State& state) {
    Scenario scenario = mackerel();
    scenario.zooplanktonVolatility = 2;
    for ([[maybe_unused]] const auto iteration : state) {
        const Harvest harvest = optimalHarvest(scenario, Job(2));
        state.counters["value"] = harvest.value.mean;
        state.counters["paths_used"] = harvest.paths.used;
    }
}

BENCHMARK(onePath)->Unit(benchmark::kMillisecond);
BENCHMARK(onePathBySlsqpWithFiniteDifferences)->Unit(benchmark::kMillisecond);
BENCHMARK(thousandPaths)->Unit(benchmark::kSecond)->UseRealTime()->Iterations(1);

} // namespace
} // namespace pesca::age_structured

BENCHMARK_MAIN();
