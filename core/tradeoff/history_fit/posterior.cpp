#include "core/tradeoff/history_fit/posterior.h"

#include "core/common/random.h"
#include "core/common/transformed.h"
#include "core/statistics/samples.h"
#include "core/tradeoff/history_fit/particle_filter.h"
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

} // namespace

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

Posterior samplePosterior(const StateSpace& space, RecruitmentForm form, int count,
                          const Job& job) {
    constexpr int poolPerDraw = 3;
    const tradeoff::History& history = space.history;
    const int present = history.presentSeason();
    StateSpace closed = space;
    closed.history = history.part(0, present);
    const ImportanceSample sample = sampleParameters(
        closed, form, history.isOpen() ? poolPerDraw * count : count, job.part(0, 0.8));
    Posterior pool{sample.convergence};
    if (!pool.convergence.isReached())
        return pool;
    pool.draws = transformed(sample.draws, [&](const ImportanceDraw& draw) {
        return space.parametersAt(form, draw.point);
    });
    pool.paths.resize(pool.draws.size(), std::vector<Stock>(present + 1));
    pool.expectedSurveysT.resize(history.isOpen() ? pool.draws.size() : 0);
    std::vector<double> weights(pool.draws.size());
    const RandomStream choices(space.seed, RandomPurpose::Particles, 1);
    // A path is exact only under the same run of the filter that weighed its parameters.
    const auto drawPaths = [&](const StateSpace& seen, std::size_t first, const Job& part) {
        parallelFor(part, first, [&](std::size_t index) {
            const HistoryRun run(seen, form, pool.draws[index]);
            FilterTrace trace;
            const double logLikelihood =
                filterHistory(run, sample.effort, sample.draws[index].id, &trace);
            weights[index] = std::exp(logLikelihood - trace.logLikelihoods.at(present));
            if (weights[index] > 0)
                std::copy_n(trace.drawPath(choices.uniform(index, int(form))).begin(), present + 1,
                            pool.paths[index].begin());
            if (!history.isOpen())
                return;
            const Stock before =
                trace.particles[present][trace.pick(present, choices.uniform(index, 2))].stock;
            const bool ofTotal = tradeoff::valueAt(history.biomassT, present).has_value();
            pool.expectedSurveysT[index] =
                run.surveyFactor(present) * (ofTotal ? before.total() : before.adults) *
                std::exp(run.parameters[ofTotal ? Estimated::BiomassError : Estimated::SsbError] *
                         tradeoff::surveyErrorQuantile(choices.uniform(index, 3)));
        });
    };
    if (!history.isOpen()) {
        drawPaths(space, count, job.part(0.8, 1));
        return pool;
    }
    // The filter looks ahead to the survey, so the prediction is made without knowing it.
    drawPaths(withOpenSurveys(space, closed.typicalT, closed.typicalT / 2), count,
              job.part(0.8, 0.85));
    std::vector<double> expectedT(pool.expectedSurveysT.begin(),
                                  pool.expectedSurveysT.begin() + count);
    const Spread expected = spreadOf(expectedT);
    const auto totalT = tradeoff::valueAt(history.biomassT, present);
    const double weighedT = totalT ? weighedSurvey(*totalT, expected) : 0;
    const double spawnersT = std::max(tradeoff::valueAt(history.spawnersT, present).value_or(1),
                                      leastSpawnerShare(history, pool.draws) * weighedT);
    drawPaths(withOpenSurveys(space, weighedT, weighedSurvey(spawnersT, expected)),
              pool.draws.size(), job.part(0.85, 1));
    Posterior weighed{.convergence = pool.convergence, .expectedSurveysT = expectedT};
    const auto totals =
        transformed(pool.paths, [](const std::vector<Stock>& path) { return path.back().total(); });
    for (const std::size_t index : resampleAlong(totals, weights, count)) {
        weighed.draws.push_back(pool.draws[index]);
        weighed.paths.push_back(pool.paths[index]);
    }
    return weighed;
}

} // namespace pesca::history_fit
