#pragma once

#include "core/common/job.h"
#include "core/tradeoff/history_fit/state_space.h"

namespace pesca::history_fit {

/// The surveys that a model is judged by: of the total biomass or, failing those, of the adults.
const Series& judgingSurveys(const tradeoff::History& history);
inline bool judgesAdults(const tradeoff::History& history) {
    return &judgingSurveys(history) == &history.spawnersT;
}

/// What each season's survey is expected to find, from the seasons before it: the geometric mean
/// of a particle filter. It has gaps from where no particle could yield the catch.
Series predictEachSeason(const HistoryRun& run);

/// Rolling skill judges the surveys from this season on.
int firstRollingSeason(const tradeoff::History& history);

/// The same for those seasons, each from a fit to the earlier ones alone. It has gaps where such a
/// fit failed.
Series predictRolling(const tradeoff::Scenario& scenario, RecruitmentForm form, const Job& job);

/// Its yardsticks: the geometric mean of the earlier surveys of the same half of the year, and the
/// last of them.
Series meansOfEarlierSeasons(const tradeoff::History& history);
Series surveysOfYearBefore(const tradeoff::History& history);

/// For each season, the geometric mean of the surveys of its half of the year, among the first
/// `known` seasons.
Series meansOfLikeSeasons(const tradeoff::History& history, int known);

/// The root mean square of ln(survey / prediction), from a season on, and never with the first
/// survey. Empty if there is no survey to judge, or one has no prediction.
std::optional<double> rmsLogError(const tradeoff::History& history, const Series& predictions,
                                  int from = 0);

} // namespace pesca::history_fit
