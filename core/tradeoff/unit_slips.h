#pragma once

#include "core/tradeoff/scenario.h"

/// What findUnitSlips shares with the milder checks, and with the editor of formulas.
namespace pesca::tradeoff {

/// How many times the starting adults are heavier or lighter than growth can make them.
double meanWeightExcess(const Scenario& scenario);
QString describeMeanWeight(const Stock& stock);

/// Set if the formula gives tonnes where a rate is wanted.
std::optional<QString> whyNoRate(const Formula& rule, const Scenario& scenario);

} // namespace pesca::tradeoff
