#include "tests/core/surplus/simulated_stock.h"

#include <benchmark/benchmark.h>

namespace {

using namespace pesca;
using namespace pesca::surplus;

// Thirty years with 15% noise. The argument is the shape: Fox, Schaefer, or 2 to estimate it.
Scenario series(const benchmark::State& state) {
    return SimulatedStock{.p = double(state.range(0)), .sigma = 0.15}.scenario();
}

void dynamicFit(benchmark::State& state) {
    const Scenario scenario = series(state);
    for ([[maybe_unused]] auto step : state)
        benchmark::DoNotOptimize(dynamicFitOf(scenario));
}

void thousandDynamicRefitsOnOneThread(benchmark::State& state) {
    const DynamicFit fit = dynamicFitOf(series(state));
    for ([[maybe_unused]] auto step : state)
        benchmark::DoNotOptimize(bootstrap(fit, 1000, 1, Job(1)));
}

void equilibriumFitAndThousandRefitsOnOneThread(benchmark::State& state) {
    const History history = historyOf(SimulatedStock{.sigma = 0.15}.scenario());
    for ([[maybe_unused]] auto step : state)
        benchmark::DoNotOptimize(
            bootstrap(fitEquilibrium(history, Model::Schaefer), 1000, 1, Job(1)));
}

BENCHMARK(dynamicFit)->ArgName("p")->DenseRange(0, 2)->Unit(benchmark::kMillisecond);
BENCHMARK(thousandDynamicRefitsOnOneThread)
    ->ArgName("p")
    ->DenseRange(0, 2)
    ->Unit(benchmark::kMillisecond);
BENCHMARK(equilibriumFitAndThousandRefitsOnOneThread)->Unit(benchmark::kMillisecond);

} // namespace

BENCHMARK_MAIN();
