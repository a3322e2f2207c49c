#pragma once

#include "core/common/notes.h"
#include "core/length_survey/scenario.h"

namespace pesca::length_survey {

/// Why the survey's lengths cannot be centimetres of this stock, if they cannot.
std::optional<QString> whyNotCentimetres(const Scenario& scenario);

/// Throws InputError for that, and for a survey without fish.
void requireUsableSurvey(const Scenario& scenario);

/// What makes a usable scenario doubtful.
Notes checkPlausibility(const Scenario& scenario);

} // namespace pesca::length_survey
