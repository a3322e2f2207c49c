#pragma once

#include "core/tradeoff/scenario.h"

namespace pesca::history_fit {

constexpr int fewestSurveys = 8;

/// How many of the first seasons have a survey of either kind.
int surveyedSeasons(const tradeoff::History& history, int seasons);

/// Why the scenario's history cannot be fitted, if it cannot.
std::optional<QString> whyNotFittable(const tradeoff::Scenario& scenario);

} // namespace pesca::history_fit
