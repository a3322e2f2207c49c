#pragma once

#include "core/tradeoff/policies/rule_parts.h"

namespace pesca::tradeoff {

/// F = 1 − escapement / X
struct ConstantEscapement {
    static constexpr auto key = "constant-escapement";
    double escapementT = 1e7;

    template <class V>
    PESCA_FORMULA V harvest(const Observation<V>& seen) const {
        return 1.0 - perBiomass(escapementT, seen.stock.total());
    }

    static QString label() { return Tr::tr("Constant escapement"); }

    void declare(FieldVisitor& visitor) {
        visitor.number(
            escapementT,
            tonnesField("escapement_t", Tr::tr("Escapement"),
                        Tr::tr("The total biomass left in the sea. All above it is caught."),
                        25e6));
    }

    std::vector<Tunable> tunables(const StockScale& scale) {
        return {{"escapement_t", &escapementT, 0, scale.ceiling, scale.total()}};
    }

    static std::vector<ConstantEscapement> seeds(double intensity, const StockScale& scale) {
        return {{intensity > 0 ? 1.5 * (1 - intensity) * scale.total() : scale.ceiling}};
    }

    bool operator==(const ConstantEscapement&) const = default;
};

} // namespace pesca::tradeoff
