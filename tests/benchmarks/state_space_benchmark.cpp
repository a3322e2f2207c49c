// The state-space fit: its time for 1,000 effective draws beside that of JAGS, where that is
// installed, and with --coverage how often its intervals hold the truth. Run it from the top of the
// source tree, on an idle machine.
#include "core/common/transformed.h"
#include "core/import/surplus/data_import.h"
#include "core/io/files.h"
#include "core/surplus/assessment.h"
#include "tests/core/surplus/noisy_stock.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QFile>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <cstdio>

namespace {

using namespace pesca;
using namespace pesca::surplus;

// Schaefer's model under the default priors.
constexpr auto jagsModel = R"(model {
  r ~ dlnorm(log(0.3), 4)
  K ~ dlnorm(log(8 * max(C)), 1)
  sigma ~ dlnorm(log(0.07), 4)
  x[1] ~ dnorm(0, 1 / sigma^2)
  for (t in 2:length(C)) {
    x[t] ~ dnorm(log(max(exp(x[t-1]) * (1 + r * (1 - exp(x[t-1]))) - C[t-1] / K, 0.001)), 1 / sigma^2)
  }
  for (i in 1:max(series)) {
    level[i] ~ dnorm(0, 1e-6)
    tau[i] ~ dlnorm(log(0.15), 4)
  }
  for (j in 1:length(y)) { y[j] ~ dnorm(level[series[j]] + x[step[j]], 1 / tau[series[j]]^2) }
  watched <- c(log(r), log(K), log(r * K / 4), x[length(C)] + log(2), log(sigma))
})";
constexpr int jagsWatched = 5;

QString rVector(const QString& name, const std::vector<double>& values) {
    return QString("%1 <- c(%2)\n").arg(name, textsOf(values, formatExact).join(", "));
}

// By watched quantity. Empty if JAGS fails.
std::vector<std::vector<double>> runJags(const StateSpaceDesign& design, int iterations) {
    std::vector<double> logs;
    std::vector<double> series;
    std::vector<double> steps;
    for (std::size_t index = 0; index < design.indices.size(); ++index) {
        const FittedIndex& own = design.indices[index];
        logs.insert(logs.end(), own.logValues.begin(), own.logValues.end());
        series.resize(logs.size(), double(index + 1));
        for (const int year : own.years())
            steps.push_back(year - design.firstYear + 1);
    }
    const QTemporaryDir folder;
    writeFile(folder.filePath("model"), jagsModel);
    writeFile(folder.filePath("data"), (rVector("C", design.catches) + rVector("y", logs) +
                                        rVector("series", series) + rVector("step", steps))
                                           .toUtf8());
    writeFile(folder.filePath("script"),
              QString("model in \"model\"\ndata in \"data\"\ncompile\ninitialize\nupdate 5000\n"
                      "monitor watched, thin(10)\nupdate %1\ncoda *\n")
                  .arg(iterations)
                  .toUtf8());
    QProcess jags;
    jags.setWorkingDirectory(folder.path());
    jags.start("jags", {"script"});
    jags.waitForFinished(-1);
    if (!QFile::exists(folder.filePath("CODAchain1.txt")))
        return {};
    const QStringList lines =
        readTextFile(folder.filePath("CODAchain1.txt")).split('\n', Qt::SkipEmptyParts);
    std::vector<std::vector<double>> draws(jagsWatched);
    for (qsizetype line = 0; line < lines.size(); ++line)
        draws[line * jagsWatched / lines.size()].push_back(
            lines[line].simplified().section(' ', 1).toDouble());
    return draws;
}

void printSpread(const char* name, const Spread& spread) {
    std::printf("  %s %.3g, %.3g, %.3g;", name, spread.low90, spread.median, spread.high90);
}

void timeFit(const char* name, const Scenario& scenario, int jagsIterations) {
    QElapsedTimer timer;
    PosteriorPointer posterior;
    std::vector<LeftOutValues> leftOut;
    for (const int threads : {1, 2}) {
        timer.start();
        posterior = samplePosterior(designOf(scenario, leftOut), Job(threads));
        std::printf("%s, threads %d: %.2f s for %.0f effective draws\n", name, threads,
                    double(timer.elapsed()) / 1e3, posterior->convergence.effectiveDraws);
    }
    if (!posterior->converged())
        return;
    printSpread("r", posterior->spreadOf([](const StockDraw& draw) { return draw.production.r; }));
    printSpread("K", posterior->spreadOf([](const StockDraw& draw) { return draw.production.k; }));
    printSpread("MSY", posterior->msy());
    printSpread("B/Bmsy", posterior->spreadOf([](const StockDraw& draw) {
        return draw.biomass[draw.biomass.size() - 2] / draw.production.biomassAtMsy();
    }));
    printSpread("sigma", posterior->spreadOf(&StockDraw::processError));
    std::puts("");
    if (QStandardPaths::findExecutable("jags").isEmpty())
        return;
    timer.start();
    const auto draws = runJags(posterior->design, jagsIterations);
    double least = HUGE_VAL;
    for (const std::vector<double>& logs : draws) {
        least = std::min(least, judgeChains({logs}).effectiveDraws);
        auto values = transformed(logs, [](double log) { return std::exp(log); });
        printSpread("", spreadOf(values));
    }
    if (!draws.empty())
        std::printf("\n%s, JAGS, one chain: %.1f s per 1,000 effective draws (of %.0f)\n", name,
                    double(timer.elapsed()) / least, least);
}

// Each stock is drawn from the priors that its fit is given, so 90% is the exact expectation.
void measureCoverage(int stocks) {
    std::array<int, 5> held{};
    int converged = 0;
    for (int replicate = 0; replicate < stocks; ++replicate) {
        const auto drawn = [&](const Prior& prior, int step) {
            return prior.median *
                   std::exp(prior.logDeviation *
                            RandomStream(5, RandomPurpose::Growth).normal(replicate, step));
        };
        NoisyStock stock = NoisyStock{drawn(usualGrowthRate, 0),
                                      drawn({1000, 1}, 1),
                                      drawn(usualProcessError, 2),
                                      {drawn(usualIndexError, 3), drawn(usualIndexError, 4)}}
                               .simulated(replicate);
        stock.scenario.stateSpace.capacity.median = 1000;
        const PosteriorPointer posterior = assess(stock.scenario).posterior;
        if (!posterior->converged())
            continue;
        ++converged;
        const auto holds = [&](const Posterior::Quantity& quantity, double truth) {
            const Spread spread = posterior->spreadOf(quantity);
            return int(spread.low90 <= truth && truth <= spread.high90);
        };
        held[0] += holds([](const StockDraw& draw) { return draw.production.r; }, stock.r);
        held[1] += holds([](const StockDraw& draw) { return draw.production.k; }, stock.k);
        held[2] += holds([](const StockDraw& draw) { return draw.production.msy(); },
                         stock.r * stock.k / 4);
        held[3] += holds(
            [&](const StockDraw& draw) {
                return draw.biomass[stock.years - 1] / draw.production.biomassAtMsy();
            },
            stock.lastRelativeBiomass);
        held[4] += holds(&StockDraw::processError, stock.sigma);
    }
    std::printf("%d of %d converged; the 90%% intervals held r in %d, K in %d, MSY in %d, B/Bmsy "
                "in %d and sigma in %d\n",
                converged, stocks, held[0], held[1], held[2], held[3], held[4]);
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    if (QCoreApplication::arguments().contains("--coverage")) {
        measureCoverage(200);
        return 0;
    }
    if (const QString albacore = "../shared/data/albacore-catch-cpue.csv"; QFile::exists(albacore))
        timeFit("albacore",
                withImportedData({.dynamic = {.initialBiomassFraction = 1}},
                                 readTable(openTable(albacore), wantedDataColumns())),
                200'000);
    timeFit("66 years, five indices",
            NoisyStock{.taus = {0.1, 0.15, 0.2, 0.25, 0.3}, .years = 66}.simulated(0).scenario,
            100'000);
    timeFit("the same with sigma 0.35",
            NoisyStock{.r = 0.5, .sigma = 0.35, .taus = {0.1, 0.15, 0.2, 0.25, 0.3}, .years = 66}
                .simulated(0)
                .scenario,
            50'000);
}
