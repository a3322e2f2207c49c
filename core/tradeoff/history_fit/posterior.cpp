#include "core/tradeoff/history_fit/posterior.h"

#include "core/common/random.h"
#include "core/common/transformed.h"
#include "core/statistics/samples.h"
#include "core/tradeoff/history_fit/particle_filter.h"
#include "core/tradeoff/history_fit/skill.h"
#include "core/tradeoff/present_stock.h"

#include <numeric>

namespace pesca::history_fit {
namespace {

// Student's t pulls hardest at twice its scale. So far under their usual share of the total, fewer
// spawners would only count for less.
double leastSpawnerShare(const tradeoff::History& history, const std::vector<Parameters>& draws) {
    std::vector<double> shares;
    for (int season = 0; season < history.presentSeason(); ++season) {
        const auto totalT = tradeoff::valueAt(history.biomassT, season);
        if (const auto spawnersT = tradeoff::valueAt(history.spawnersT, season);
            totalT && spawnersT)
            shares.push_back(*spawnersT / *totalT);
    }
    const auto errorOf = [](const Parameters& draw) { return draw[Estimated::SsbError]; };
    return medianOf(shares) * std::exp(-2 * medianOf(transformed(draws, errorOf)));
}

// A season has the surveys that it had, with these values.
StateSpace withOpenSurveys(StateSpace space, double totalT, double spawnersT) {
    tradeoff::History& history = space.history;
    if (tradeoff::valueAt(history.biomassT, history.presentSeason()))
        history.biomassT.back() = totalT;
    if (tradeoff::valueAt(history.spawnersT, history.presentSeason()))
        history.spawnersT.back() = spawnersT;
    return space;
}

// From the draws, and for each of them a stock at the start of each season.
CurveFit summarized(CurveFit fit, const StateSpace& space,
                    const std::vector<std::vector<Stock>>& paths) {
    fit.finalStocks =
        transformed(paths, [](const std::vector<Stock>& path) { return path.back(); });
    fit.totalT = spreadsOf(paths, &Stock::total);
    fit.adultsT = spreadsOf(paths, &Stock::adults);
    const std::vector<Spread> numbers = spreadsOf(paths, &Stock::number);
    const std::vector<Spread> juveniles = spreadsOf(paths, &Stock::juveniles);
    for (std::size_t season = 0; season < numbers.size(); ++season)
        fit.medianStocks.push_back(
            {numbers[season].median, fit.adultsT[season].median, juveniles[season].median});
    fit.predictedT = predictEachSeason({space, fit.form, fit.medians()});
    fit.rmsLogError = rmsLogError(space.history, fit.predictedT);
    return fit;
}

} // namespace

std::vector<Spread> spreadsOf(const std::vector<std::vector<Stock>>& paths,
                              const std::function<double(const Stock&)>& measure) {
    std::vector<Spread> spreads;
    for (std::size_t season = 0; season < paths.front().size(); ++season)
        spreads.push_back(spreadOver(
            paths, [&](const std::vector<Stock>& path) { return measure(path[season]); }));
    return spreads;
}

ImportanceSample sampleParameters(const StateSpace& space, RecruitmentForm form, int count,
                                  const Job& job) {
    // So far into the prior's tails that no likelihood makes up for it.
    constexpr double hopeless = -500;
    Parameters medians;
    std::ranges::transform(space.priors, medians.begin(), &Prior::median);
    const EstimatedDensity density{
        .logEstimate =
            [&](std::span<const double> point, std::uint32_t id, int particles) {
                const Parameters parameters = space.parametersAt(form, point);
                const double prior = space.logPrior(parameters);
                return prior > hopeless
                           ? prior + filterHistory({space, form, parameters}, particles, id)
                           : -HUGE_VAL;
            },
        .centre = space.pointOf(form, medians),
        .scale = transformed(space.priors, &Prior::logDeviation),
        .leastEffort = 2 * particleBlock,
        .mostEffort = 64 * particleBlock};
    return sampleByImportance(density, count, space.seed, std::uint32_t(form), job);
}

std::vector<std::size_t> resampleAlong(std::span<const double> values,
                                       std::span<const double> weights, int count) {
    constexpr std::size_t primeStride = 7919;
    std::vector<std::size_t> order(values.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t index) { return values[index]; });
    const double step = std::reduce(weights.begin(), weights.end()) / count;
    std::vector<std::size_t> chosen(count);
    std::size_t place = 0;
    double reached = 0;
    for (const std::size_t index : order) {
        for (reached += weights[index];
             place < chosen.size() && (double(place) + 0.5) * step < reached; ++place)
            chosen[place * primeStride % chosen.size()] = index;
    }
    return chosen;
}

double weighedSurvey(double surveyT, const Spread& expectedT) {
    const auto inSteps = [](double value, double step) { return step * std::round(value / step); };
    const double knee = inSteps(std::log(expectedT.high50), 0.02);
    const double seen = std::log(std::min(surveyT, expectedT.high90));
    return std::exp(seen < knee ? inSteps(seen, 0.02) : knee + inSteps(seen - knee, 0.06));
}

CurveFit fitCurve(const tradeoff::Scenario& scenario, RecruitmentForm form, const Job& job) {
    constexpr int poolPerDraw = 3;
    const StateSpace space(scenario);
    const tradeoff::History& history = space.history;
    const int present = history.presentSeason();
    StateSpace closed = space;
    closed.history = history.part(0, present);
    const ImportanceSample sample = sampleParameters(
        closed, form, history.isOpen() ? poolPerDraw * drawsPerCurve : drawsPerCurve,
        job.part(0, 0.8));
    CurveFit fit{form, sample.convergence};
    if (!fit.convergence.isReached())
        return fit;
    const std::vector<Parameters> pool = transformed(sample.draws, [&](const ImportanceDraw& draw) {
        return space.parametersAt(form, draw.point);
    });
    std::vector paths(pool.size(), std::vector<Stock>(present + 1));
    std::vector<double> expectedT(pool.size());
    std::vector<double> weights(pool.size());
    const RandomStream choices(space.seed, RandomPurpose::Particles, 1);
    // A path is exact only under the same run of the filter that weighed its parameters.
    const auto drawPaths = [&](const StateSpace& seen, std::size_t first, const Job& part) {
        parallelFor(part, first, [&](std::size_t index) {
            const HistoryRun run(seen, form, pool[index]);
            FilterTrace trace;
            const double logLikelihood =
                filterHistory(run, sample.effort, sample.draws[index].id, &trace);
            weights[index] = std::exp(logLikelihood - trace.logLikelihoods.at(present));
            if (weights[index] > 0)
                std::copy_n(trace.drawPath(choices.uniform(index, int(form))).begin(), present + 1,
                            paths[index].begin());
            if (!history.isOpen())
                return;
            const Stock before =
                trace.particles[present][trace.pick(present, choices.uniform(index, 2))].stock;
            const bool ofTotal = tradeoff::valueAt(history.biomassT, present).has_value();
            expectedT[index] =
                run.surveyFactor(present) * (ofTotal ? before.total() : before.adults) *
                std::exp(run.parameters[ofTotal ? Estimated::BiomassError : Estimated::SsbError] *
                         tradeoff::surveyErrorQuantile(choices.uniform(index, 3)));
        });
    };
    if (!history.isOpen()) {
        drawPaths(space, drawsPerCurve, job.part(0.8, 1));
        fit.draws = pool;
        return summarized(fit, space, paths);
    }
    // The filter looks ahead to the survey, so the prediction is made without knowing it.
    drawPaths(withOpenSurveys(space, closed.typicalT, closed.typicalT / 2), drawsPerCurve,
              job.part(0.8, 0.85));
    fit.expectedSurveysT.assign(expectedT.begin(), expectedT.begin() + drawsPerCurve);
    const Spread expected = spreadOf(fit.expectedSurveysT);
    const auto totalT = tradeoff::valueAt(history.biomassT, present);
    const double weighedT = totalT ? weighedSurvey(*totalT, expected) : 0;
    const double spawnersT = std::max(tradeoff::valueAt(history.spawnersT, present).value_or(1),
                                      leastSpawnerShare(history, pool) * weighedT);
    drawPaths(withOpenSurveys(space, weighedT, weighedSurvey(spawnersT, expected)), pool.size(),
              job.part(0.85, 1));
    const auto totals =
        transformed(paths, [](const std::vector<Stock>& path) { return path.back().total(); });
    std::vector<std::vector<Stock>> weighed;
    for (const std::size_t index : resampleAlong(totals, weights, drawsPerCurve)) {
        fit.draws.push_back(pool[index]);
        weighed.push_back(paths[index]);
    }
    return summarized(fit, space, weighed);
}

} // namespace pesca::history_fit
