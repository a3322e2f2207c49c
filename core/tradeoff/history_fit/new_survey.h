#pragma once

#include "core/statistics/summaries.h"
#include "core/tradeoff/scenario.h"

namespace pesca::history_fit {

/// What comes in with a cruise.
struct NewSurvey {
    double totalT = 0;
    std::optional<double> spawnersT;
    /// In the index's own units.
    std::optional<double> index;
    /// Of the season before, if that is still open.
    std::optional<double> lastCatchT;
    /// It takes the place of the open season's survey, and opens no new season.
    bool correctsOpenSeason = false;
};

/// The survey of the season after the history, as the scenario's draws predict it. An open season
/// is first closed with that catch. Empty without draws that match the history.
std::optional<Spread> expectedSurvey(const tradeoff::Scenario& scenario, double lastCatchT = 0);

/// The scenario with the survey as the open season of its history, and its draws therefore stale.
/// Throws InputError, with the likely cause, for figures that cannot be right.
tradeoff::Scenario withSurvey(tradeoff::Scenario scenario, const NewSurvey& survey);

/// A quick stand-in for the fit of `added`: the draws of `fitted`, weighed by the new survey. Empty
/// unless one open season is all that its history has gained.
std::optional<tradeoff::Scenario> withSurveyWeighedIn(const tradeoff::Scenario& fitted,
                                                      tradeoff::Scenario added);

} // namespace pesca::history_fit
