#pragma once

#include "core/tradeoff/state/arithmetic.h"

namespace pesca::tradeoff {

/// No biomass, catch or threshold may pass this.
constexpr double mostTonnes = 1e12;

/// Adults in number and tonnes, and juveniles in tonnes. V is a double or a vector of replicates.
template <class V>
struct State {
    V number;
    V adults;
    V juveniles;

    PESCA_FORMULA V total() const { return adults + juveniles; }
    PESCA_FORMULA State scaled(const V& factor) const {
        return {number * factor, adults * factor, juveniles * factor};
    }
};

} // namespace pesca::tradeoff
