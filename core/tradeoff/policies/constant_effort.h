#pragma once

#include "core/tradeoff/policies/rule_parts.h"

namespace pesca::tradeoff {

/// F = fraction
struct ConstantEffort {
    static constexpr auto key = "constant-effort";
    double fraction = 0.25;

    template <class V>
    PESCA_FORMULA V harvest(const Observation<V>& /*seen*/) const {
        return fraction;
    }

    static QString label() { return Tr::tr("Constant effort"); }

    void declare(FieldVisitor& visitor) {
        visitor.number(
            fraction,
            {.key = "fraction",
             .label = Tr::tr("Fraction harvested"),
             .range = {0, 1},
             .slider = Range{0, 1},
             .help = Tr::tr("The share of the total biomass that is caught each season.")});
    }

    std::vector<Tunable> tunables(const StockScale& /*scale*/) {
        return {{"fraction", &fraction, 0, 1, 1}};
    }

    static std::vector<ConstantEffort> seeds(double intensity, const StockScale& /*scale*/) {
        return {{intensity}};
    }

    bool operator==(const ConstantEffort&) const = default;
};

} // namespace pesca::tradeoff
