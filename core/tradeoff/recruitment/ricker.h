#pragma once

#include "core/tradeoff/state/arithmetic.h"

namespace pesca::tradeoff {

/// R = P1·B·exp(−x), with x = P2·B·c. Recruitment peaks at x = 1, and then falls.
struct Ricker {
    static constexpr auto key = "ricker";
    static constexpr auto name = "Ricker";

    template <class V>
    static PESCA_FORMULA V crowded(const V& recruits, const V& x) {
        return recruits * exponential(0.0 - x);
    }
};

} // namespace pesca::tradeoff
