#pragma once

#include "core/tradeoff/scenario.h"

namespace pesca::history_fit {

constexpr int fewestSurveys = 8;

/// How many of the first seasons have a survey of either kind.
int surveyedSeasons(const tradeoff::History& history, int seasons);

/// Why the scenario's history cannot be fitted, if it cannot.
std::optional<QString> whyNotFittable(const tradeoff::Scenario& scenario);

/// Set for a new survey that is likely in the wrong unit. The history has earlier ones.
std::optional<QString> whyNoSuchSurvey(const tradeoff::Scenario& scenario,
                                       std::optional<double> totalT,
                                       std::optional<double> spawnersT);

} // namespace pesca::history_fit
