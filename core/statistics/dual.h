#pragma once

#include <cmath>

namespace pesca {

/// A number with its derivative by one variable, which arithmetic carries along. So a formula that
/// takes any type of number gives its own slope: formula(variable(x)).slope.
struct Dual {
    Dual(double value = 0, double slope = 0) : value(value), slope(slope) {}

    double value;
    double slope;

    friend bool operator>(Dual a, double b) { return a.value > b; }
    friend Dual operator-(Dual a) { return {-a.value, -a.slope}; }
    friend Dual operator+(Dual a, Dual b) { return {a.value + b.value, a.slope + b.slope}; }
    friend Dual operator-(Dual a, Dual b) { return {a.value - b.value, a.slope - b.slope}; }
    // These two spare the products with a constant's slope of zero.
    friend Dual operator*(double a, Dual b) { return {a * b.value, a * b.slope}; }
    friend Dual operator*(Dual a, double b) { return b * a; }
    friend Dual operator*(Dual a, Dual b) {
        return {a.value * b.value, a.slope * b.value + a.value * b.slope};
    }
    friend Dual operator/(Dual a, Dual b) {
        const double inverse = 1 / b.value;
        const double quotient = a.value * inverse;
        return {quotient, (a.slope - quotient * b.slope) * inverse};
    }
    friend Dual exp(Dual a) { return std::exp(a.value) * Dual(1, a.slope); }
};

inline Dual variable(double value) {
    return {value, 1};
}

} // namespace pesca
