// The time of the fit to history or, with --coverage, how often its intervals hold the truth.

#include "core/tradeoff/history_fit/history_fit.h"
#include "tests/support/simulated_history.h"
#include "ui/results/examples.h"

#include <QElapsedTimer>

#include <cstdio>

using namespace pesca;
using namespace pesca::history_fit;

namespace {

void timeFit(const char* what, const tradeoff::Scenario& scenario) {
    QElapsedTimer timer;
    timer.start();
    const HistoryFit fit = fitHistory(scenario);
    std::printf("%s: %.1f s; effective draws %.0f and %.0f\n", what, double(timer.elapsed()) / 1000,
                fit.curves[0].convergence.effectiveDraws, fit.curves[1].convergence.effectiveDraws);
}

void measureCoverage() {
    constexpr int stocks = 100;
    int converged = 0;
    ByEstimated<int> held{};
    for (int stock = 0; stock < stocks; ++stock) {
        const auto form = RecruitmentForm(stock % 2);
        const test::SimulatedHistory made = test::simulateHistory(form, 54, stock + 1);
        const CurveFit fit = fitCurve(made.scenario, form);
        converged += int(fit.convergence.isReached());
        for (int index = 0; index < tradeoff::estimatedCount && fit.convergence.isReached();
             ++index) {
            const Spread spread = fit.spreadOf(Estimated(index));
            held[index] +=
                int(made.truth[index] >= spread.low90 && made.truth[index] <= spread.high90);
        }
        if (!fit.convergence.isReached())
            std::printf("stock %d did not converge: R-hat %.3f, %.0f effective draws\n", stock + 1,
                        fit.convergence.rHat, fit.convergence.effectiveDraws);
    }
    double pooled = 0;
    for (int index = 0; index < tradeoff::estimatedCount; ++index) {
        std::printf("%s: %d of %d\n", qPrintable(specOf(index).key), held[index], converged);
        pooled += 100.0 * held[index] / converged / tradeoff::estimatedCount;
    }
    std::printf("the 90%% intervals hold the truth in %.1f%% of cases\n", pooled);
}

} // namespace

int main(int argc, char** argv) {
    if (argc > 1 && QString(argv[1]) == "--coverage") {
        measureCoverage();
        return 0;
    }
    const auto example = loadExample("anchoveta-ajustada.pesca").as<tradeoff::Scenario>();
    timeFit("the fitted example, 54 seasons", example);
    tradeoff::Scenario gappy = example;
    for (int season = 34; season < gappy.history.seasons(); ++season)
        gappy.history.biomassT[season] = gappy.history.spawnersT[season] = std::nullopt;
    timeFit("the same, with no survey in the last 10 years", gappy);
    QElapsedTimer timer;
    timer.start();
    judgeRolling(example);
    std::printf("its rolling skill: %.1f s\n", double(timer.elapsed()) / 1000);
    timeFit("a simulated stock, 54 seasons",
            test::simulateHistory(RecruitmentForm::Ricker, 54, 1, 0).scenario);
    timeFit("the same, 540 seasons",
            test::simulateHistory(RecruitmentForm::Ricker, 540, 1, 0).scenario);
}
