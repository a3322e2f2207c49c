#pragma once

#include "core/viability/scenario.h"

namespace pesca::viability {

/// Why these parameters should not be used; empty if they may be.
QString whyNotCredible(const Parameters& model);

/// That, and doubts about current biomasses far from the range of the model or of their thresholds.
Notes checkPlausibility(const Scenario& scenario);

} // namespace pesca::viability
