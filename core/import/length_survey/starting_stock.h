#pragma once

#include "core/length_survey/scenario.h"
#include "core/tradeoff/scenario.h"

namespace pesca::length_survey {

struct StartedScenario {
    tradeoff::Scenario scenario;
    /// How the survey was split, and what else was carried over.
    QString split;
};

/// The base with the survey as its starting stock, also under each draw of a fit, and with its
/// title and limits. Throws
/// InputError.
StartedScenario startTradeoff(const Scenario& survey, tradeoff::Scenario base);

} // namespace pesca::length_survey
