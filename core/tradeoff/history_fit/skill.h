#pragma once

#include "core/tradeoff/history_fit/history_fit.h"

namespace pesca::history_fit {

/// The surveys that a model is judged by: of the total biomass or, failing those, of the adults.
const Series& judgingSurveys(const tradeoff::History& history);
inline bool judgesAdults(const tradeoff::History& history) {
    return &judgingSurveys(history) == &history.spawnersT;
}

/// What each season's survey is expected to find, from the seasons before it: the geometric mean
/// of a particle filter. It has gaps from where no particle could yield the catch.
Series predictEachSeason(const HistoryRun& run);

/// From a fit to the first `known` seasons alone. Empty unless that converges.
std::optional<HeldOutPrediction> predictHeldOut(const tradeoff::Scenario& whole,
                                                RecruitmentForm form, int known, const Job& job);

/// For each season, the geometric mean of the surveys of its half of the year, among the first
/// `known` seasons.
Series meansOfLikeSeasons(const tradeoff::History& history, int known);

/// The root mean square of ln(survey / prediction), from a season on, and never with the first
/// survey. Empty if there is no survey to judge, or one has no prediction.
std::optional<double> rmsLogError(const tradeoff::History& history, const Series& predictions,
                                  int from = 0);

} // namespace pesca::history_fit
