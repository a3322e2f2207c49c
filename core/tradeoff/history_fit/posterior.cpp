#include "core/tradeoff/history_fit/posterior.h"

#include "core/common/random.h"
#include "core/common/transformed.h"
#include "core/statistics/summaries.h"
#include "core/tradeoff/history_fit/particle_filter.h"
#include "core/tradeoff/present_stock.h"

#include <numeric>

namespace pesca::history_fit {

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

double surveyWeight(double surveyT, double seenT, double errorScale) {
    return std::pow(1 + std::pow(std::log(surveyT / seenT) / errorScale, 2) / 4, -2.5);
}

double weighedSurveyT(double surveyT, std::vector<double> seenT, double errorScale) {
    constexpr double step = 1.02;
    const double medianT = quantile(seenT, 0.5);
    if (!(medianT > 0) || surveyT <= medianT)
        return surveyT;
    std::ranges::sort(seenT);
    const auto lowPointAfter = [&](double triedT) {
        std::vector<double> sums =
            transformed(seenT, [&](double one) { return surveyWeight(triedT, one, errorScale); });
        std::partial_sum(sums.begin(), sums.end(), sums.begin());
        return std::ranges::lower_bound(sums, 0.05 * sums.back()) - sums.begin();
    };
    double bestT = surveyT;
    auto highest = lowPointAfter(surveyT);
    for (int steps = int(std::log(surveyT / medianT) / std::log(step)); steps >= 0; --steps) {
        const double triedT = medianT * std::pow(step, steps);
        if (const auto point = lowPointAfter(triedT); point > highest) {
            highest = point;
            bestT = triedT;
        }
    }
    return bestT;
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
    std::vector<double> seenT(pool.expectedSurveysT.size());
    const bool ofTotal = tradeoff::valueAt(history.biomassT, present).has_value();
    const Estimated error = ofTotal ? Estimated::BiomassError : Estimated::SsbError;
    const RandomStream choices(space.seed, RandomPurpose::Particles, 1);
    // A path is exact only under the same run of the filter that weighed its parameters.
    const auto filterDraw = [&](const StateSpace& filtered, std::size_t index) {
        const HistoryRun run(filtered, form, pool.draws[index]);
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
        seenT[index] = run.surveyFactor(present) * (ofTotal ? before.total() : before.adults);
        pool.expectedSurveysT[index] =
            seenT[index] * std::exp(run.parameters[error] *
                                    tradeoff::surveyErrorQuantile(choices.uniform(index, 3)));
    };
    parallelFor(job.part(0.8, 1), pool.draws.size(),
                [&](std::size_t index) { filterDraw(space, index); });
    if (!history.isOpen())
        return pool;
    const double surveyT =
        tradeoff::valueAt(ofTotal ? history.biomassT : history.spawnersT, present).value_or(0);
    auto errors = transformed(pool.draws, [&](const Parameters& one) { return one[error]; });
    if (const double weighedT = weighedSurveyT(surveyT, seenT, quantile(errors, 0.5));
        weighedT < surveyT) {
        StateSpace lowered = space;
        for (Series* surveys : {&lowered.history.biomassT, &lowered.history.spawnersT}) {
            if (const auto foundT = tradeoff::valueAt(*surveys, present))
                (*surveys)[present] = *foundT * weighedT / surveyT;
        }
        parallelFor(job.quiet(), pool.draws.size(),
                    [&](std::size_t index) { filterDraw(lowered, index); });
    }
    Posterior weighed{.convergence = pool.convergence, .expectedSurveysT = pool.expectedSurveysT};
    const auto totals =
        transformed(pool.paths, [](const std::vector<Stock>& path) { return path.back().total(); });
    for (const std::size_t index : resampleAlong(totals, weights, count)) {
        weighed.draws.push_back(pool.draws[index]);
        weighed.paths.push_back(pool.paths[index]);
    }
    return weighed;
}

} // namespace pesca::history_fit
