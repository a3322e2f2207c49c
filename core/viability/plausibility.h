#pragma once

#include "core/viability/scenario.h"

namespace pesca::viability {

/// Why these parameters are hardly credible; empty if they are.
QString whyNotCredible(const Parameters& model);

/// That of the scenario, as a note.
Notes checkPlausibility(const Scenario& scenario);

} // namespace pesca::viability
