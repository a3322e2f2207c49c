#include "core/common/random.h"
#include "core/io/scenario/scenario_file.h"
#include "core/length_survey/decision.h"

#include <benchmark/benchmark.h>

namespace pesca::length_survey {
namespace {

// All that follows an edit in the window, in four environments. The argument counts the replicates.
void wholeTable(benchmark::State& state) {
    auto scenario = loadScenario(":/examples/anchoveta-tallas.pesca").as<Scenario>();
    scenario.environments.push_back({.name = "d", .growthKPerYear = 0.7});
    const auto replicates = int(state.range(0));
    const RandomStream noise(1, RandomPurpose::Particles, 0);
    std::vector<double> numbers;
    for (const double millions : scenario.survey.numbersMillions) {
        for (int replicate = 0; replicate < replicates; ++replicate)
            numbers.push_back(millions *
                              std::exp(0.1 * noise.normal(replicate, 0) +
                                       0.1 * noise.normal(replicate, numbers.size() + 1)));
    }
    if (replicates > 0)
        scenario.survey.replicatesMillions = {replicates, numbers};
    for ([[maybe_unused]] auto iteration : state)
        benchmark::DoNotOptimize(decide(scenario));
}
BENCHMARK(wholeTable)->Arg(0)->Arg(1000)->Unit(benchmark::kMillisecond)->UseRealTime();

} // namespace
} // namespace pesca::length_survey

BENCHMARK_MAIN();
