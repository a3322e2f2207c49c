#pragma once

#include "core/tradeoff/history_fit/new_survey.h"
#include "ui/results/calibration/fit_tools.h"

namespace pesca::calibration {

/// Adds to what is known of the survey. Where it throws, the inputs before the bad one are in.
void declareSurvey(ToolVisitor& visitor, history_fit::NewSurvey& survey);

} // namespace pesca::calibration
