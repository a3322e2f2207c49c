#include "core/io/scenario/scenario_file.h"
#include "core/viability/fit.h"
#include "core/viability/risk.h"

#include <benchmark/benchmark.h>

namespace pesca::viability {
namespace {

void gridKernel(benchmark::State& state, const Fishery& fishery) {
    for ([[maybe_unused]] auto iteration : state)
        benchmark::DoNotOptimize(Kernel(fishery, {.cells = 400, .always = true}).isEmpty());
}
BENCHMARK_CAPTURE(gridKernel, example, Fishery{})->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(gridKernel, cappedEffort, Fishery{.maxEffort = {0.5, 0.3}})
    ->Unit(benchmark::kMillisecond);
// Just past the largest steady catch, the stock declines slowly and elimination takes longest.
BENCHMARK_CAPTURE(gridKernel, barelyEmpty, Fishery{.minCatch = {7'135'000, 5'000}})
    ->Unit(benchmark::kMillisecond);

template <auto study>
void onTheExample(benchmark::State& state) {
    const auto scenario = loadScenario(":/examples/anchoveta-merluza.pesca").as<Scenario>();
    for ([[maybe_unused]] auto iteration : state)
        benchmark::DoNotOptimize(study(scenario, Job(1)));
}
BENCHMARK(onTheExample<assess>)->Unit(benchmark::kMillisecond);
BENCHMARK(onTheExample<fitParameters>)->Unit(benchmark::kMillisecond);
BENCHMARK(onTheExample<assessRisk>)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace pesca::viability

BENCHMARK_MAIN();
