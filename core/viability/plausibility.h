#pragma once

#include "core/viability/scenario.h"

namespace pesca::viability {

/// Why fitted parameters should not be applied; empty if they may be.
QString whyNotCredible(const Parameters& model);

/// Doubts about current biomasses far from the range of the model or of their thresholds.
Notes checkPlausibility(const Scenario& scenario);

} // namespace pesca::viability
