#pragma once

#include "core/viability/model.h"

/// States that their own surplus, if caught, leaves unchanged.
namespace pesca::viability {

/// Y* and Z*: the surplus at the minimal biomasses, or what a cap on effort allows there if that is
/// less. Negative where a stock falls there unfished.
Tonnes largestCatches(const Fishery& fishery);

/// One of them at other minimal biomasses. Empty where either stock falls there even unfished.
std::optional<double> largestCatchAt(Fishery fishery, Tonnes minBiomass, Species species);

/// Whether the minimal biomasses can be held while the minimal catches are taken.
bool holdsAtMinimalBiomasses(const Fishery& fishery);

/// The prey's largest surplus at or above the minimal biomasses, whatever the effort.
double largestSteadyPreyCatch(const Fishery& fishery);

/// The predator's largest surplus over those states whose prey surplus is at least preyCatch. Empty
/// if there are none, and infinite if the predator can grow at no cost to the prey.
std::optional<double> largestSteadyPredatorCatch(const Fishery& fishery, double preyCatch);

/// The steady state whose smallest ratio to a threshold, or to a cap on effort, is the largest.
Tonnes safestSteadyState(const Fishery& fishery);

} // namespace pesca::viability
