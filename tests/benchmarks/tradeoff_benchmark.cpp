// The speed and memory of the tradeoff model, side by side with a plain scalar loop. Run it from
// the top of the source tree, on an idle machine. Each time is the best of several runs.
#include "core/io/scenario/scenario_file.h"
#include "core/tradeoff/simulation/simulator.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QFile>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <benchmark/benchmark.h>
#include <hwy/targets.h>

#include "core/tradeoff/formula_drafts.h"
#include <cstdio>

namespace {

using namespace pesca;
using namespace pesca::tradeoff;

constexpr auto example = "tests/data/tradeoff/anchoveta.pesca";

double bestMilliseconds(int runs, const std::function<void()>& work) {
    double best = HUGE_VAL;
    for (int run = 0; run < runs; ++run) {
        QElapsedTimer timer;
        timer.start();
        work();
        best = std::min(best, double(timer.nsecsElapsed()) / 1e6);
    }
    return best;
}

// The adaptive rule as anyone would first write it. q holds one replicate after another.
double scalarPass(const Scenario& scenario, const Adaptive& rule, const std::vector<double>& q) {
    const auto& [w, alpha, rho, alphaSensitivity, rhoSensitivity] = scenario.growth;
    const Recruitment& ricker = scenario.recruitment;
    const Economy& economy = scenario.economy;
    const int seasons = scenario.simulation.seasons;
    double profit = 0;
    double biomass = 0;
    for (int replicate = 0; replicate < scenario.simulation.replicates; ++replicate) {
        double n = scenario.stock.adultNumber;
        double b = scenario.stock.adultBiomassT;
        double j = scenario.stock.juvenileBiomassT;
        for (int t = 0; t < seasons; ++t) {
            const double now = q[replicate * seasons + t];
            const double x = b + j;
            const double f = x > 0 ? std::clamp(rule.intercept + rule.juvenileSlopePerT * j +
                                                    rule.inverseBiomassT / x,
                                                0.0, 1.0)
                                   : 0;
            if (t >= scenario.simulation.burnIn) {
                profit +=
                    (economy.priceInterceptUsdPerT - economy.priceSlopeUsdPerT2 * f * x) * f * x -
                    economy.effortCostUsd * f;
                biomass += b;
            }
            const double alive =
                (1 - f) * (1 - std::clamp(scenario.mortality.fraction +
                                              scenario.mortality.sensitivity * (now - 1),
                                          0.0, 1.0));
            n = alive * (n + j / (w * 1e-6));
            j = w * 1e-6 * ricker.seasonFactors[t % 2] * ricker.p1PerT * b *
                std::exp(-ricker.p2PerT * b * now);
            b = std::max(0.0, alpha * 1e-6 * (1 - alphaSensitivity * (now - 1))) * n +
                std::max(0.0, rho * (1 - rhoSensitivity * (now - 1))) * alive * x;
        }
    }
    benchmark::DoNotOptimize(biomass);
    return profit / (scenario.simulation.replicates * (seasons - scenario.simulation.burnIn));
}

std::vector<double> drawAllQ(const Scenario& scenario) {
    const ClimatePaths paths(scenario.environments.front().climate, scenario.simulation.seed, 0, 0,
                             {});
    const std::size_t seasons = scenario.simulation.seasons;
    std::vector<double> q(seasons * scenario.simulation.replicates);
    for (int replicate = 0; replicate < scenario.simulation.replicates; ++replicate)
        paths.draw(replicate, std::span(q).subspan(replicate * seasons, seasons));
    return q;
}

void timeKernel(const Scenario& scenario, double scalarMs) {
    Simulator simulator(scenario, scenario.environments.front(), Sample::Main);
    simulator.keepFutures(Job());
    const std::vector<Policy> batch(32, scenario.policies.back());
    const auto perPass = [&](int threads) {
        return bestMilliseconds(15, [&] { simulator.evaluate(batch, Job(threads)); }) /
               double(batch.size());
    };
    const auto supported = hwy::SupportedTargets();
    for (const auto target : {HWY_AVX3, HWY_AVX2, HWY_SSE4}) {
        if ((supported & target) == 0)
            continue;
        hwy::SetSupportedTargetsForTest(target);
        const double ms = perPass(1);
        std::printf("kernel, %s, one thread: %.3f ms, %.1f times the scalar loop\n",
                    hwy::TargetName(target), ms, scalarMs / ms);
    }
    hwy::SetSupportedTargetsForTest(0);
    std::printf("kernel, two threads: %.2f times one\n", perPass(1) / perPass(2));
    std::printf("mean profit by the kernel: %.2f\n",
                simulator.evaluate(batch.front(), Job()).profitUsd.mean);
}

void timeFormulas(const Scenario& scenario) {
    Simulator simulator(scenario, scenario.environments.front(), Sample::Main);
    simulator.keepFutures(Job());
    const auto perPass = [&](const Policy& policy) {
        return bestMilliseconds(40, [&] { simulator.evaluate(std::vector(8, policy), Job(1)); });
    };
    const auto supported = hwy::SupportedTargets();
    for (const auto target : {HWY_AVX3, HWY_AVX2, HWY_SSE4}) {
        if ((supported & target) == 0)
            continue;
        hwy::SetSupportedTargetsForTest(target);
        std::printf("a formula over its built-in twin, %s:", hwy::TargetName(target));
        for (const Rule& rule :
             std::vector<Rule>{ConstantEffort(), ConstantCatch(), ConstantEscapement(), Adaptive(),
                               HockeyStick(), Imarpe(), ClimateAdaptive()})
            std::printf(" %s %.2f;", qPrintable(ruleKey(rule)),
                        perPass(asFormula({.rule = rule}, scenario).value()) /
                            perPass({.rule = rule}));
        std::puts("");
    }
    hwy::SetSupportedTargetsForTest(0);
}

void startCli(QProcess& process, const QStringList& arguments) {
    process.setStandardOutputFile(QProcess::nullDevice());
    process.start(QCoreApplication::applicationDirPath() + "/../bin/pesca-cli",
                  arguments + QStringList{example, "--environment", "Típico", "--json"});
}

double cliMilliseconds(int runs, const QStringList& arguments) {
    return bestMilliseconds(runs, [&] {
        QProcess process;
        startCli(process, arguments);
        if (!process.waitForFinished(-1) || process.exitCode() != 0)
            throw std::runtime_error("pesca-cli failed");
    });
}

// From Linux's record of the process; zero elsewhere.
double cliPeakMegabytes(const QStringList& arguments) {
    QProcess process;
    startCli(process, arguments);
    double peak = 0;
    while (!process.waitForFinished(2) && process.state() != QProcess::NotRunning) {
        QFile status(QString("/proc/%1/status").arg(process.processId()));
        if (status.open(QIODevice::ReadOnly))
            peak = std::max(
                peak,
                QString(status.readAll()).section("VmHWM:", 1).section("kB", 0, 0).toDouble() /
                    1024);
    }
    return peak;
}

void timeProcess(double scalarMs) {
    const double ms = cliMilliseconds(9, {"frontier"});
    std::printf("pesca-cli frontier: %.0f ms, %.0f scalar passes; starting alone takes %.0f\n", ms,
                ms / scalarMs, cliMilliseconds(9, {"check"}) / scalarMs);
    for (const char* larger : {"simulation.replicates=10000", "simulation.seasons=2000"})
        std::printf("  with %s: %.1f times as long\n", larger,
                    cliMilliseconds(2, {"frontier", "--set", larger}) / ms);
}

void measureMemory() {
    const QTemporaryDir scratch;
    for (const char* replicates : {"simulation.replicates=1000", "simulation.replicates=100000"})
        std::printf(
            "peak memory with %s: frontier %.0f MB, simulate with trajectory bands %.0f MB\n",
            replicates, cliPeakMegabytes({"frontier", "--set", replicates}),
            cliPeakMegabytes(
                {"simulate", "--set", replicates, "--chart", scratch.filePath("bands.png")}));
}

void timeOctave(double scalarMs) {
    const QString octave = QStandardPaths::findExecutable("octave-cli");
    if (octave.isEmpty()) {
        std::puts("Octave is not installed");
        return;
    }
    QProcess process;
    process.start(octave, {"--quiet", "--norc", "tests/benchmarks/tradeoff_pass.m"});
    process.waitForFinished(-1);
    const QStringList figures = QString(process.readAllStandardOutput()).simplified().split(' ');
    std::printf("Octave: %.1f ms, %.1f scalar passes; mean profit on its own random numbers %.0f\n",
                figures.value(0).toDouble(), figures.value(0).toDouble() / scalarMs,
                figures.value(1).toDouble());
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const auto scenario = loadScenario(example).as<Scenario>();
    const std::vector<double> q = drawAllQ(scenario);
    double profit = 0;
    const double scalarMs = bestMilliseconds(60, [&] {
        profit = scalarPass(scenario, std::get<Adaptive>(scenario.policies.back().rule), q);
    });
    std::printf("scalar pass: %.2f ms; mean profit %.2f\n", scalarMs, profit);
    timeKernel(scenario, scalarMs);
    timeFormulas(scenario);
    timeProcess(scalarMs);
    if (!QCoreApplication::arguments().contains("--quick")) {
        timeOctave(scalarMs);
        measureMemory();
    }
}
