#include "core/tradeoff/history_fit/skill.h"

#include "core/common/random.h"
#include "core/tradeoff/history_fit/history_checks.h"
#include "core/tradeoff/history_fit/particle_filter.h"
#include "core/tradeoff/history_fit/posterior.h"

#include <numeric>

namespace pesca::history_fit {
namespace {

using tradeoff::Scenario;

// The mean log of what a season's judging survey would find.
double meanLogSurvey(const HistoryRun& run, const FilterTrace& trace, int season) {
    const bool ofAdults = judgesAdults(run.space.history);
    double sum = 0;
    double weight = 0;
    for (const auto& [stock, own] : trace.particles[season]) {
        sum += own * std::log(std::max(ofAdults ? stock.adults : stock.total(), 1e-30));
        weight += own;
    }
    return std::log(run.surveyFactor(season)) + sum / weight;
}

// Fits the seasons before `known`, and reweights that fit by each later one in turn.
void predictStretch(const Scenario& scenario, RecruitmentForm form, int known, int end,
                    Series& predictions, const Job& job) {
    constexpr int drawCount = 400;
    Scenario earlier = scenario;
    earlier.history = scenario.history.part(0, known);
    if (whyNotFittable(earlier))
        return;
    StateSpace space(earlier);
    const ImportanceSample sample = sampleParameters(space, form, drawCount, job);
    if (!sample.convergence.isReached())
        return;
    space.history = scenario.history;
    std::vector<std::vector<double>> logs(end - known, std::vector<double>(drawCount));
    std::vector<std::vector<double>> weights = logs;
    parallelFor(job.quiet(), drawCount, [&](std::size_t index) {
        const ImportanceDraw& draw = sample.draws[index];
        const HistoryRun run(space, form, space.parametersAt(form, draw.point));
        FilterTrace trace;
        filterHistory(run, sample.effort, draw.id, &trace);
        for (int season = known; season < std::min(end, int(trace.particles.size())); ++season) {
            logs[season - known][index] = meanLogSurvey(run, trace, season);
            weights[season - known][index] =
                std::exp(trace.logLikelihoods[season] - trace.logLikelihoods[known]);
        }
    });
    for (int step = 0; step < end - known; ++step) {
        if (const double total = std::reduce(weights[step].begin(), weights[step].end()); total > 0)
            predictions[known + step] =
                std::exp(std::inner_product(logs[step].begin(), logs[step].end(),
                                            weights[step].begin(), 0.0) /
                         total);
    }
}

} // namespace

const Series& judgingSurveys(const tradeoff::History& history) {
    // A few surveys of the total would say less than many of the adults.
    return 2 * knownValues(history.biomassT).size() >= knownValues(history.spawnersT).size()
               ? history.biomassT
               : history.spawnersT;
}

Series predictEachSeason(const HistoryRun& run) {
    constexpr int particles = 32 * particleBlock;
    FilterTrace trace;
    filterHistory(run, particles, 0, &trace);
    Series predictions(run.space.history.seasons());
    for (std::size_t season = 0; season < std::min(predictions.size(), trace.particles.size());
         ++season)
        predictions[season] = std::exp(meanLogSurvey(run, trace, int(season)));
    return predictions;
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

RollingSkill judgeRolling(const Scenario& scenario, const Job& job) {
    constexpr int usualFirst = 20;
    const tradeoff::History& history = scenario.history;
    const int seasons = history.seasons();
    int first = std::min(usualFirst, seasons / 2);
    while (first < seasons && surveyedSeasons(history, first) < fewestSurveys)
        ++first;
    // The yardsticks: the mean of the earlier surveys of the same half of the year, and the last.
    Series means(seasons);
    Series latest(seasons);
    for (int season = 2; season < seasons; ++season) {
        means[season] = meansOfLikeSeasons(history, season)[season];
        const auto survey = tradeoff::valueAt(judgingSurveys(history), season - 2);
        latest[season] = survey ? survey : latest[season - 2];
    }
    RollingSkill skill{.firstSeason = first,
                       .seasonalMeanError = rmsLogError(history, means, first),
                       .yearBeforeError = rmsLogError(history, latest, first)};
    const auto done = [&](int season) { return std::pow(double(season) / seasons, 2); };
    parallelFor(job.quiet(), skill.errors.size(), [&](std::size_t curve) {
        const Job own = curve == 1 ? job : job.quiet();
        Series predictions(seasons);
        // Reweighting holds while the data grow by no more than about a quarter.
        for (int known = first; known < seasons;) {
            const int end = std::min(seasons, known + std::max(2, known / 4));
            predictStretch(scenario, tradeoff::fittedForms[curve], known, end, predictions,
                           own.part(done(known), done(end)));
            known = end;
        }
        skill.errors[curve] = rmsLogError(history, predictions, first);
    });
    return skill;
}

Series meansOfLikeSeasons(const tradeoff::History& history, int known) {
    std::array<std::vector<double>, 2> logs;
    for (int season = 0; season < known; ++season) {
        if (const auto survey = tradeoff::valueAt(judgingSurveys(history), season))
            logs[history.halfOf(season)].push_back(std::log(*survey));
    }
    Series means(history.seasons());
    for (int season = 0; season < history.seasons(); ++season) {
        if (const std::vector<double>& like = logs[history.halfOf(season)]; !like.empty())
            means[season] = std::exp(mean(like));
    }
    return means;
}

std::optional<double> rmsLogError(const tradeoff::History& history, const Series& predictions,
                                  int from) {
    std::vector<double> squares;
    bool isFirst = true;
    for (int season = 0; season < history.seasons(); ++season) {
        const auto survey = tradeoff::valueAt(judgingSurveys(history), season);
        if (!survey || std::exchange(isFirst, false) || season < from)
            continue;
        if (!predictions[season])
            return {};
        squares.push_back(std::pow(std::log(*survey / *predictions[season]), 2));
    }
    return squares.empty() ? std::nullopt : std::optional(std::sqrt(mean(squares)));
}

} // namespace pesca::history_fit
