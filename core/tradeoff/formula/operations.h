#pragma once

#include "core/tradeoff/state/arithmetic.h"

#include <cstdint>
#include <limits>

/// A formula's arithmetic, for a double and for a vector of replicates alike. What is not a number
/// stays so through every operation, unless it is the branch that a choice leaves aside.
namespace pesca::tradeoff::formula {

enum class Operation : std::uint8_t {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Less,
    LessOrEqual,
    Equal,
    Unequal,
    Min,
    Max,
    Choose,
    Abs,
    Exp,
    Log,
    Count
};

constexpr double undefined = std::numeric_limits<double>::quiet_NaN();
constexpr double infinite = std::numeric_limits<double>::infinity();

template <class V>
PESCA_FORMULA V whereDefined(const V& a, const V& b, const V& value) {
    return ifEqual(a, a, ifEqual(b, b, value, b), a);
}

// The kernel's exponential and logarithm hold only for the values that the model gives them.
template <class V>
PESCA_FORMULA V anyExponential(const V& a) {
    constexpr double largestExponent = 693;
    return ifAbove(a, largestExponent, infinite, ifEqual(a, a, exponential(a), a));
}

template <class V>
PESCA_FORMULA V anyLogarithm(const V& a) {
    return ifAbove(a, 0.0, ifEqual(a, infinite, a, logarithm(a)),
                   ifEqual(a, 0.0, -infinite, undefined));
}

PESCA_FORMULA double power(const double& base, const double& exponent) {
    return std::pow(base, exponent);
}

template <class V>
PESCA_FORMULA V power(const V& base, const V& exponent) {
    const V size = anyExponential<V>(exponent * anyLogarithm<V>(atLeast(base, 0.0 - base)));
    const V remainder = exponent - 2.0 * roundedDown(0.5 * exponent);
    const V sign = ifEqual(remainder, 0.0, 1.0, ifEqual(remainder, 1.0, -1.0, undefined));
    return ifEqual(exponent, 0.0, 1.0, ifAbove(0.0, base, sign * size, size));
}

/// A comparison gives 1 or 0. Choose gives b where a is not 0, and otherwise c.
template <class V>
PESCA_FORMULA V operate(Operation operation, const V& a, const V& b, const V& c) {
    switch (operation) {
    case Operation::Add:
        return a + b;
    case Operation::Subtract:
        return a - b;
    case Operation::Multiply:
        return a * b;
    case Operation::Divide:
        return a / b;
    case Operation::Power:
        return whereDefined<V>(a, b, power(a, b));
    case Operation::Less:
        return whereDefined<V>(a, b, ifAbove(b, a, 1.0, 0.0));
    case Operation::LessOrEqual:
        return whereDefined<V>(a, b, ifAbove(a, b, 0.0, 1.0));
    case Operation::Equal:
        return whereDefined<V>(a, b, ifEqual(a, b, 1.0, 0.0));
    case Operation::Unequal:
        return whereDefined<V>(a, b, ifEqual(a, b, 0.0, 1.0));
    case Operation::Min:
        return whereDefined<V>(a, b, atMost(a, b));
    case Operation::Max:
        return whereDefined<V>(a, b, atLeast(a, b));
    case Operation::Choose:
        return ifEqual(a, a, ifEqual(a, 0.0, c, b), a);
    case Operation::Abs:
        return ifAbove(0.0, a, 0.0 - a, a);
    case Operation::Exp:
        return anyExponential(a);
    case Operation::Log:
    case Operation::Count:
        break;
    }
    return anyLogarithm(a);
}

/// `then` where a value is finite. A division by zero must close the season, and not clamp to 1.
template <class V>
PESCA_FORMULA V ifFinite(const V& value, const V& then, const V& otherwise) {
    return ifEqual(value * 0.0, 0.0, then, otherwise);
}

} // namespace pesca::tradeoff::formula
