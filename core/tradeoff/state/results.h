#pragma once

#include "core/fields/field.h"

/// The results of a tradeoff scenario, as its fields name those that they affect.
namespace pesca::tradeoff::result {

constexpr Results indicators = 1U << 0U;
/// The search alone, which is what the cache keeps.
constexpr Results frontier = 1U << 1U;
/// The rules as set, and the points that the objective marks.
constexpr Results frontierMarks = 1U << 2U;
constexpr Results optimum = 1U << 3U;
constexpr Results acrossEnvironments = 1U << 4U;
constexpr Results sensitivity = 1U << 5U;
constexpr Results forecast = 1U << 6U;
constexpr Results decision = 1U << 7U;
constexpr Results historyFit = 1U << 8U;
constexpr Results hindcast = 1U << 9U;
/// The fits of recruitment and growth.
constexpr Results biologyFit = 1U << 10U;
constexpr Results economyFit = 1U << 11U;
constexpr Results shock = 1U << 12U;
constexpr Results choice = 1U << 13U;

/// Those that run the scenario's own rules.
constexpr Results ofRules = indicators | frontier | frontierMarks | optimum | acrossEnvironments |
                            sensitivity | shock | choice;
constexpr Results longRun = ofRules | forecast;
/// Those that give the indicators of the sea.
constexpr Results ofSea = indicators | frontierMarks | optimum | shock | choice;
/// Those that meet the random futures.
constexpr Results simulated = longRun | decision;
/// Those that run the stock with the scenario's own parameters.
constexpr Results ofModel = simulated | hindcast | biologyFit;
/// A fit to history takes no notice of the scenario's value of what it estimates.
constexpr Results ofEstimated = ~historyFit;

} // namespace pesca::tradeoff::result
