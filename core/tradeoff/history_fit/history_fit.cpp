#include "core/tradeoff/history_fit/history_fit.h"

#include "core/common/errors.h"
#include "core/common/random.h"
#include "core/common/transformed.h"
#include "core/tradeoff/history_fit/history_checks.h"
#include "core/tradeoff/history_fit/posterior.h"
#include "core/tradeoff/history_fit/skill.h"

namespace pesca::history_fit {
namespace {

using tradeoff::History;
using tradeoff::Scenario;

std::vector<Spread> spreadsOf(const std::vector<std::vector<Stock>>& paths,
                              const std::function<double(const Stock&)>& measure) {
    std::vector<Spread> spreads;
    for (std::size_t season = 0; season < paths.front().size(); ++season)
        spreads.push_back(spreadOver(
            paths, [&](const std::vector<Stock>& path) { return measure(path[season]); }));
    return spreads;
}

std::optional<HeldOutPrediction> predictHeldOut(const Scenario& whole, RecruitmentForm form,
                                                int known, const Job& job) {
    Scenario shorter = whole;
    shorter.history = whole.history.part(0, known);
    const CurveFit fit = fitCurve(shorter, form, job);
    if (!fit.convergence.isReached())
        return {};
    const StateSpace space(whole);
    const RandomStream noise(whole.simulation.seed, RandomPurpose::Particles, 2);
    std::vector<std::vector<Stock>> surveyed(drawsPerCurve);
    for (int draw = 0; draw < drawsPerCurve; ++draw) {
        const HistoryRun run(space, form, fit.draws[draw]);
        Stock stock = fit.finalStocks[draw];
        for (int season = known; season < whole.history.seasons(); ++season) {
            surveyed[draw].push_back(stock.scaled(run.surveyFactor(season)));
            stock = run.next(stock, season, run.q(season),
                             {noise.normal(draw, 2 * season), noise.normal(draw, 2 * season + 1)});
        }
    }
    HeldOutPrediction prediction{judgesAdults(whole.history) ? spreadsOf(surveyed, &Stock::adults)
                                                             : spreadsOf(surveyed, &Stock::total)};
    Series medians(known);
    for (const Spread& spread : prediction.predictedT)
        medians.emplace_back(spread.median);
    prediction.rmsLogError = rmsLogError(whole.history, medians, known);
    return prediction;
}

} // namespace

Spread CurveFit::spreadOf(Estimated which) const {
    return spreadOver(draws, [&](const Parameters& draw) { return draw[which]; });
}

Parameters CurveFit::medians() const {
    Parameters all;
    for (int index = 0; index < tradeoff::estimatedCount; ++index)
        all[index] = spreadOf(Estimated(index)).median;
    return all;
}

bool HistoryFit::estimates(Estimated which) const {
    const History& data = history();
    switch (which) {
    case Estimated::BiomassError:
        return !knownValues(data.biomassT).empty();
    case Estimated::SsbError:
        return !knownValues(data.spawnersT).empty();
    case Estimated::ClimateCv:
        return !knownValues(data.climate).empty();
    case Estimated::SecondSurveyFactor:
        for (int season = 1 - data.halfOf(0); season < data.seasons(); season += 2) {
            if (tradeoff::valueAt(data.biomassT, season) ||
                tradeoff::valueAt(data.spawnersT, season))
                return true;
        }
        return false;
    default:
        return true;
    }
}

double HistoryFit::leastError() const {
    return std::min(curves[0].rmsLogError.value_or(HUGE_VAL),
                    curves[1].rmsLogError.value_or(HUGE_VAL));
}

CurveFit fitCurve(const Scenario& scenario, RecruitmentForm form, const Job& job) {
    const StateSpace space(scenario);
    const auto [convergence, draws, paths, expectedSurveysT] =
        samplePosterior(space, form, drawsPerCurve, job);
    CurveFit fit{.form = form,
                 .convergence = convergence,
                 .draws = draws,
                 .expectedSurveysT = expectedSurveysT};
    if (!convergence.isReached())
        return fit;
    fit.finalStocks =
        transformed(paths, [](const std::vector<Stock>& path) { return path.back(); });
    fit.totalT = spreadsOf(paths, &Stock::total);
    fit.adultsT = spreadsOf(paths, &Stock::adults);
    const std::vector<Spread> numbers = spreadsOf(paths, &Stock::number);
    const std::vector<Spread> juveniles = spreadsOf(paths, &Stock::juveniles);
    for (std::size_t season = 0; season < numbers.size(); ++season)
        fit.medianStocks.push_back(
            {numbers[season].median, fit.adultsT[season].median, juveniles[season].median});
    fit.predictedT = predictEachSeason({space, form, fit.medians()});
    fit.rmsLogError = rmsLogError(scenario.history, fit.predictedT);
    return fit;
}

HistoryFit fitHistory(const Scenario& scenario, const Job& job) {
    if (const auto why = whyNotFittable(scenario))
        throw InputError(*why);
    const History& history = scenario.history;
    HistoryFit fit{StateSpace(scenario)};
    const int known = history.seasons() - history.heldOutSeasons.value_or(0);
    const Job own = history.heldOutSeasons ? job.part(0, 0.5) : job;
    // The curves run side by side, so that neither leaves a core idle while it adapts.
    parallelFor(job.quiet(), fit.curves.size(), [&](std::size_t curve) {
        fit.curves[curve] =
            fitCurve(scenario, tradeoff::fittedForms[curve], curve == 1 ? own : job.quiet());
    });
    fit.seasonalMeanError = rmsLogError(history, meansOfLikeSeasons(history, history.seasons()));
    if (history.heldOutSeasons && fit.converged()) {
        for (CurveFit& curve : fit.curves)
            curve.heldOut = predictHeldOut(scenario, curve.form, known,
                                           job.part(0.5, 1).step(int(curve.form), 2));
        fit.heldOutSeasonalMeanError =
            rmsLogError(history, meansOfLikeSeasons(history, known), known);
    }
    return fit;
}

RollingSkill judgeRolling(const Scenario& scenario, const Job& job) {
    const History& history = scenario.history;
    const int first = firstRollingSeason(history);
    RollingSkill skill{
        .firstSeason = first,
        .seasonalMeanError = rmsLogError(history, meansOfEarlierSeasons(history), first),
        .yearBeforeError = rmsLogError(history, surveysOfYearBefore(history), first)};
    parallelFor(job.quiet(), skill.errors.size(), [&](std::size_t curve) {
        skill.errors[curve] = rmsLogError(
            history,
            predictRolling(scenario, tradeoff::fittedForms[curve], curve == 1 ? job : job.quiet()),
            first);
    });
    return skill;
}

} // namespace pesca::history_fit
