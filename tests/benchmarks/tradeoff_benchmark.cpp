// The speed and memory of the tradeoff model, side by side with a plain scalar loop. Run it from
// the top of the source tree, on an idle machine. Each time is the best of several runs.
// --answers times only the fitted example, and --tuning only checks tuned rules against a scan.
#include "core/io/scenario/scenario_file.h"
#include "core/io/scenario/situations.h"
#include "core/tradeoff/analyses/decision.h"
#include "core/tradeoff/analyses/frontier_picture.h"
#include "core/tradeoff/analyses/shock.h"
#include "core/tradeoff/choice/choice.h"
#include "core/tradeoff/choice/tuning.h"
#include "core/tradeoff/formula_drafts.h"
#include "core/tradeoff/history_fit/new_survey.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QFile>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <benchmark/benchmark.h>
#include <hwy/targets.h>

#include <cstdio>
#include <random>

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

/// The best time at which each stage of some work was first reached.
class Stages {
public:
    void run(int runs, const std::function<void()>& work) {
        for (int run = 0; run < runs; ++run) {
            timer_.start();
            work();
        }
    }
    void reach(const QString& stage) {
        if (!order_.contains(stage))
            order_ << stage;
        double& best = bestMs_.try_emplace(stage, HUGE_VAL).first->second;
        best = std::min(best, double(timer_.nsecsElapsed()) / 1e6);
    }
    void print(double scalarMs) const {
        for (const QString& stage : order_)
            std::printf("fitted example, %s: %.0f ms, %.0f scalar passes\n", qPrintable(stage),
                        bestMs_.at(stage), bestMs_.at(stage) / scalarMs);
    }

private:
    QElapsedTimer timer_;
    QStringList order_;
    std::map<QString, double> bestMs_;
};

void timeAnswers(double scalarMs) {
    const auto fitted = loadScenario("resources/examples/anchoveta-ajustada.pesca").as<Scenario>();
    const Job job(2);
    Stages stages;
    stages.run(5, [&] {
        FrontierExplorer().explore(
            fitted, 0, {}, job, [&](const FrontierPicture&) { stages.reach("frontier sketch"); });
        stages.reach("final frontier");
    });
    stages.run(5, [&] {
        simulateShock(fitted, 0, job);
        stages.reach("shock");
    });
    stages.run(5, [&] {
        decide(fitted, 0, job);
        stages.reach("decision");
    });
    stages.run(5, [&] {
        const Scenario added = history_fit::withSurvey(fitted, {.totalT = 8.2e6});
        decide(history_fit::withSurveyWeighedIn(fitted, added).value(), 0, job);
        stages.reach("provisional quota");
    });
    stages.run(1, [&] {
        chooseRule(fitted, situate(fitted), job, [&](const Choice& choice) {
            stages.reach(choice.isTuned ? "rules tuned" : "rules as set");
        });
        stages.reach("rules tuned, with the goals' costs");
    });
    stages.print(scalarMs);
}

Scenario randomSmallScenario(Scenario scenario, std::uint64_t seed) {
    std::mt19937_64 random(seed);
    const auto between = [&](double low, double high) {
        return std::uniform_real_distribution(low, high)(random);
    };
    scenario.simulation = {.seasons = 60, .burnIn = 20, .replicates = 128, .seed = seed};
    scenario.environments = {
        {"Random", LognormalEnvironment{1, between(0.1, 0.4), between(0, 0.6)}}};
    scenario.recruitment.p1PerT *= between(0.7, 1.5);
    scenario.economy.effortCostUsd *= between(0.3, 1.2);
    scenario.management.surveyCv = {between(0, 0.25), between(0, 0.25)};
    scenario.goals = {
        {.name = "Risk", .atMost = between(0.02, 0.1), .underStress = between(0.1, 0.2)},
        {.name = "Share", .indicator = "unfished_share", .atLeast = between(0.3, 0.75)}};
    scenario.situations = {{"Usual"}, {"Biased", {}, 1, true, {"management.survey_bias=1.25"}}};
    scenario.policies.push_back({"IMARPE", Imarpe()});
    return scenario;
}

// The most profit among the settings that meet every goal with its margin, on a grid that closes
// in on the best one.
double scannedProfitUsd(const GoalCases& cases, const Policy& policy) {
    const SearchSpace space(policy, cases.scale());
    const int steps = std::array{400, 50, 15}.at(space.dimensions() - 1);
    const auto judged = [&](const std::vector<double>& point, int inCase) {
        return cases.judge(space.policyWith(space.ruleAt(point)), inCase, Replicates::Tuning,
                           Job(1));
    };
    const auto isAllowed = [](const CaseResult& result) {
        return std::ranges::max(result.goals, {}, &GoalResult::excess).excess() <= 0;
    };
    std::vector<double> best(space.dimensions());
    double bestUsd = 0;
    for (const double reach : {1.0, 0.3, 0.1, 0.03}) {
        const std::vector<double> centre = best;
        for (int cell = 0; cell < std::pow(steps, space.dimensions()); ++cell) {
            std::vector<double> point;
            for (int axis = 0, rest = cell; axis < space.dimensions(); ++axis, rest /= steps)
                point.push_back(std::lerp(std::max(space.lower()[axis], centre[axis] - reach),
                                          std::min(space.upper()[axis], centre[axis] + reach),
                                          rest % steps / (steps - 1.0)));
            if (const CaseResult usual = judged(point, 0);
                usual.profitUsd > bestUsd && isAllowed(usual) && isAllowed(judged(point, 1))) {
                bestUsd = usual.profitUsd;
                best = point;
            }
        }
    }
    return bestUsd;
}

// Returns whether no tuned rule is more than 1% short of the scan.
bool checkTuning(const Scenario& base) {
    std::map<QString, std::vector<double>> shortfalls;
    for (int seed = 1; seed <= 50; ++seed) {
        const Scenario scenario = randomSmallScenario(base, seed);
        const GoalCases cases(scenario, situate(scenario), Job(1));
        for (const Policy& policy : scenario.policies) {
            const Score tuned = Tuner(cases, policy, Job(1)).tune().score;
            if (const double scannedUsd = scannedProfitUsd(cases, policy); scannedUsd > 0)
                shortfalls[ruleKey(policy.rule)].push_back(
                    tuned.isAllowed() ? 1 - tuned.value / scannedUsd : 1);
        }
    }
    bool passes = true;
    for (const auto& [rule, shares] : shortfalls) {
        const auto misses = std::ranges::count_if(shares, [](double one) { return one > 0.01; });
        std::printf("%s: at worst %.2f%% short of the scan; over 1%% in %d of %d scenarios\n",
                    qPrintable(rule), 100 * std::ranges::max(shares), int(misses),
                    int(shares.size()));
        passes = passes && misses == 0;
    }
    return passes;
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const auto scenario = loadScenario(example).as<Scenario>();
    if (QCoreApplication::arguments().contains("--tuning"))
        return checkTuning(scenario) ? 0 : 1;
    const std::vector<double> q = drawAllQ(scenario);
    double profit = 0;
    const double scalarMs = bestMilliseconds(60, [&] {
        profit = scalarPass(scenario, std::get<Adaptive>(scenario.policies.back().rule), q);
    });
    std::printf("scalar pass: %.2f ms; mean profit %.2f\n", scalarMs, profit);
    timeAnswers(scalarMs);
    if (QCoreApplication::arguments().contains("--answers"))
        return 0;
    timeKernel(scenario, scalarMs);
    timeFormulas(scenario);
    timeProcess(scalarMs);
    if (!QCoreApplication::arguments().contains("--quick")) {
        timeOctave(scalarMs);
        measureMemory();
    }
}
