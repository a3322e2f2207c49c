#pragma once

#include "core/io/matlab/pesca_params.h"
#include "ui/results/calibration/fit_tools.h"

namespace pesca::calibration {

enum class QOrigin { Unanswered, Random, Table };

/// Adds to the answers what takes the place of a MATLAB file's Q.
void declareQ(ToolVisitor& visitor, QOrigin origin, matlab::Answers& answers);

} // namespace pesca::calibration
