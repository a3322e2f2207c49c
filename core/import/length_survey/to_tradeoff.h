#pragma once

#include "core/common/job.h"
#include "core/length_survey/scenario.h"
#include "core/tradeoff/history_fit/new_survey.h"

/// The two ways in which a survey by length goes on to a tradeoff scenario.
namespace pesca::length_survey {

struct StartedScenario {
    tradeoff::Scenario scenario;
    /// How the survey was split, and what else was carried over.
    QString split;
};

/// The base with the survey as its starting stock, also under each draw of a fit, and with its
/// title and limits. Throws InputError.
StartedScenario startTradeoff(const Scenario& survey, tradeoff::Scenario base);

/// A survey by length, as the survey of a season of a tradeoff scenario.
struct SeasonSurvey {
    /// Throws InputError for a survey that cannot be used.
    SeasonSurvey(const Scenario& lengths, int environment, const Job& job);

    /// Records the advice by length in a scenario that has taken the survey.
    tradeoff::Scenario notedIn(tradeoff::Scenario scenario) const;

    /// Its total and its spawners.
    history_fit::NewSurvey survey;
    double adviceT = 0;
    QString assumptions;
};

} // namespace pesca::length_survey
