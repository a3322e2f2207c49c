#pragma once

#include "core/length_survey/scenario.h"
#include "core/tradeoff/scenario.h"

namespace pesca::length_survey {

struct StartedScenario {
    tradeoff::Scenario scenario;
    /// How the survey was split, as its source records it.
    QString split;
};

/// The base with the survey as its starting stock, also under each draw of a fit. Throws
/// InputError.
StartedScenario startTradeoff(const Scenario& survey, tradeoff::Scenario base);

} // namespace pesca::length_survey
