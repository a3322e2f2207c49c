#pragma once

#include "core/tradeoff/state/arithmetic.h"

namespace pesca::tradeoff {

/// R = P1·B / (1 + x), with x = P2·B·c. Recruitment levels off, and is half its most at x = 1.
struct BevertonHolt {
    static constexpr auto key = "beverton-holt";
    static constexpr auto name = "Beverton-Holt";

    template <class V>
    static PESCA_FORMULA V crowded(const V& recruits, const V& x) {
        return recruits / (1.0 + x);
    }
};

} // namespace pesca::tradeoff
