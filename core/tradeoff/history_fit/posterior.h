#pragma once

#include "core/statistics/importance_sampler.h"
#include "core/tradeoff/history_fit/state_space.h"

namespace pesca::history_fit {

/// Draws of one curve's parameters, by importance sampling over the particle filter.
ImportanceSample sampleParameters(const StateSpace& space, RecruitmentForm form, int count,
                                  const Job& job);

/// For each draw, a stock at the start of each season and of the one after the data.
std::vector<std::vector<Stock>> samplePaths(const StateSpace& space, RecruitmentForm form,
                                            const ImportanceSample& sample, const Job& job);

} // namespace pesca::history_fit
