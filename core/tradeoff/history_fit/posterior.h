#pragma once

#include "core/statistics/importance_sampler.h"
#include "core/tradeoff/history_fit/state_space.h"

namespace pesca::history_fit {

/// Draws of one curve's parameters, by importance sampling over the particle filter.
ImportanceSample sampleParameters(const StateSpace& space, RecruitmentForm form, int count,
                                  const Job& job);

struct Posterior {
    /// Unless it is reached, there is nothing else.
    Convergence convergence;
    std::vector<Parameters> draws;
    /// For each draw, a stock at the start of each season, up to the present one.
    std::vector<std::vector<Stock>> paths;
    /// A sample of the open season's survey, as the earlier seasons predicted it.
    std::vector<double> expectedSurveysT;
};

/// An open season's survey is weighed into a fit to the others, so that its effect is not lost in
/// the noise of a new sample.
Posterior samplePosterior(const StateSpace& space, RecruitmentForm form, int count, const Job& job);

/// The weight that a survey gives to a stock of which it would find seenT without its error.
double surveyWeight(double surveyT, double seenT, double errorScale);

/// Student's t takes a survey far above its prediction for a failed cruise, and would then advise
/// less than after a lower one. So it is weighed as the survey, up to its own size, that leaves the
/// stock's 5% point highest. seenT is a sample of that prediction, without the error.
double weighedSurveyT(double surveyT, std::vector<double> seenT, double errorScale);

/// Indices in proportion to the weights. They cover the values evenly, and so does any run of them.
std::vector<std::size_t> resampleAlong(std::span<const double> values,
                                       std::span<const double> weights, int count);

} // namespace pesca::history_fit
