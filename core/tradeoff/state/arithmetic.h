#pragma once

#include <cmath>

/// The model's formulas are written once, for a double and for a vector of replicates alike. They
/// use the arithmetic operators and the functions below, which the kernel overloads for vectors.
/// A formula must be inlined, so that it is compiled for the instruction set of its caller.
#define PESCA_FORMULA inline __attribute__((always_inline))

namespace pesca::tradeoff {

PESCA_FORMULA double atLeast(double value, double floor) {
    return value > floor ? value : floor;
}

PESCA_FORMULA double atMost(double value, double ceiling) {
    return value < ceiling ? value : ceiling;
}

/// `then` where value > threshold, and `otherwise` elsewhere.
PESCA_FORMULA double ifAbove(double value, double threshold, double then, double otherwise) {
    return value > threshold ? then : otherwise;
}

PESCA_FORMULA double ifEqual(double a, double b, double then, double otherwise) {
    return a == b ? then : otherwise;
}

PESCA_FORMULA double roundedDown(double value) {
    return std::floor(value);
}

PESCA_FORMULA double exponential(double value) {
    return std::exp(value);
}

PESCA_FORMULA double logarithm(double value) {
    return std::log(value);
}

template <class V>
PESCA_FORMULA V clampedToUnit(const V& value) {
    return atMost(atLeast(value, 0.0), 1.0);
}

/// amount / biomass, without the NaN of 0 / 0.
template <class Amount, class V>
PESCA_FORMULA V perBiomass(const Amount& amount, const V& biomass) {
    return amount / atLeast(biomass, 1e-280);
}

} // namespace pesca::tradeoff
