#pragma once

#include "core/statistics/importance_sampler.h"
#include "core/tradeoff/history_fit/history_fit.h"

namespace pesca::history_fit {

/// Draws of one curve's parameters, by importance sampling over the particle filter.
ImportanceSample sampleParameters(const StateSpace& space, RecruitmentForm form, int count,
                                  const Job& job);

/// By season, over the draws' paths.
std::vector<Spread> spreadsOf(const std::vector<std::vector<Stock>>& paths,
                              const std::function<double(const Stock&)>& measure);

/// An open season's survey as it is weighed, so that a lower one never gives a larger stock. It is
/// at most the top of its expected range, since Student's t discounts a record the more the higher
/// it is. It goes in steps that move the stock by more than the sampler's noise: 2%, and 6% in the
/// top quarter of that range.
double weighedSurvey(double surveyT, const Spread& expectedT);

/// Indices in proportion to the weights. They cover the values evenly, and so does any run of them.
std::vector<std::size_t> resampleAlong(std::span<const double> values,
                                       std::span<const double> weights, int count);

} // namespace pesca::history_fit
