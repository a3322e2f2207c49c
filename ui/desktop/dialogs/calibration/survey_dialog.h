#pragma once

#include "core/tradeoff/history_fit/new_survey.h"
#include "ui/desktop/document/document.h"

namespace pesca::tradeoff {

/// Asks for a cruise's figures, and adds them to the history as its open season. `finish` may add
/// to the scenario that has taken the survey.
void askForSurvey(Document& document, QWidget* parent, const history_fit::NewSurvey& known = {},
                  const std::function<Scenario(Scenario)>& finish = std::identity());

} // namespace pesca::tradeoff
