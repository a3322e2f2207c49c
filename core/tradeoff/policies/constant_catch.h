#pragma once

#include "core/tradeoff/policies/rule_parts.h"

namespace pesca::tradeoff {

/// F = catch / X
struct ConstantCatch {
    static constexpr auto key = "constant-catch";
    double catchT = 1e6;

    template <class V>
    PESCA_FORMULA V harvest(const Observation<V>& seen) const {
        return perBiomass(catchT, seen.stock.total());
    }

    static QString label() { return Tr::tr("Constant catch"); }

    void declare(FieldVisitor& visitor) {
        visitor.number(catchT,
                       tonnesField("catch_t", Tr::tr("Catch per season"),
                                   Tr::tr("The same quota every season, while the stock lasts."),
                                   5e6));
    }

    std::vector<Tunable> tunables(const StockScale& scale) {
        return {{"catch_t", &catchT, 0, scale.ceiling, scale.total()}};
    }

    static std::vector<ConstantCatch> seeds(double intensity, const StockScale& scale) {
        return {{intensity * intensity * scale.total() / 2}};
    }

    bool operator==(const ConstantCatch&) const = default;
};

} // namespace pesca::tradeoff
