#pragma once

#include "core/tradeoff/formula/program.h"

namespace pesca::tradeoff::formula {

/// The order of magnitude that each slot should have, in a stock of so many tonnes. It follows from
/// the variables and from F, which is of order 1: what is added or compared must be alike. So in
/// `b * B` the size of b is 1 / tonnes, and in `B / u > 0.5` that of u is tonnes.
std::vector<double> sizesOf(const Program& program, double tonnes);

/// Whether the result comes from capping a biomass at a rate, as in `min(0.35, 0.3 * B)`. `values`
/// are those of a run, and a biomass is one of at least `leastT`.
bool capsTonnes(const Program& program, std::span<const double> values, double leastT);

/// Whether two sizes are within a factor of three.
bool isAbout(double size, double other);

} // namespace pesca::tradeoff::formula
