#pragma once

#include "core/statistics/importance_sampler.h"
#include "core/statistics/summaries.h"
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

/// An open season's survey as it is weighed, so that a lower one never gives a larger stock. It is
/// at most the top of its expected range, since Student's t discounts a record the more the higher
/// it is. It goes in steps that move the stock by more than the sampler's noise: 2%, and 6% in the
/// top quarter of that range.
double weighedSurvey(double surveyT, const Spread& expectedT);

/// Indices in proportion to the weights. They cover the values evenly, and so does any run of them.
std::vector<std::size_t> resampleAlong(std::span<const double> values,
                                       std::span<const double> weights, int count);

} // namespace pesca::history_fit
