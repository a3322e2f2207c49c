#pragma once

#include "core/age_structured/scenario.h"

/// One recruit's life under a constant fishing mortality, as the model has it at equilibrium: with
/// normal zooplankton and the selectivity of the last year. Fish spawn at the start of the year.
namespace pesca::age_structured {

struct PerRecruit {
    double yieldKg = 0;
    double yieldSlopeKg = 0; ///< its derivative by fishing mortality
    double spawnersKg = 0;
};

/// Not finite for a plus group in which nothing dies.
PerRecruit perRecruit(const Scenario& scenario, double fishing);

/// F0.1: the lowest at which yield per recruit rises a tenth as steeply as it does from zero.
/// Both points ignore the constraints, and are none if no fishing mortality up to 100 gives them.
std::optional<double> fishingAtTenthOfSlope(const Scenario& scenario);
/// F40%: the one that leaves 40% of the spawning biomass per recruit without fishing.
std::optional<double> fishingAtFortyPercent(const Scenario& scenario);

} // namespace pesca::age_structured
