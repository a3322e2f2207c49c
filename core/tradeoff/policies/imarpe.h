#pragma once

#include "core/tradeoff/policies/rule_parts.h"

namespace pesca::tradeoff {

/// F = min(maxFraction, 1 − target / G), G being next season's adult biomass without fishing. It
/// approximates IMARPE's practice from public descriptions.
struct Imarpe {
    static constexpr auto key = "imarpe";
    double maxFraction = 0.35;
    double spawningTargetT = 5e6;

    template <class V>
    PESCA_FORMULA V harvest(const Observation<V>& seen) const {
        return atMost(1.0 - perBiomass(spawningTargetT, seen.unfishedNextAdults), maxFraction);
    }

    static QString label() { return Tr::tr("IMARPE's rule (approximation)"); }

    void declare(FieldVisitor& visitor) {
        declareMaxFraction(visitor, maxFraction);
        visitor.number(spawningTargetT,
                       tonnesField("spawning_target_t", Tr::tr("Biomass left to spawn"),
                                   Tr::tr("The quota leaves this adult biomass for next season, if "
                                          "the environment is normal."),
                                   15e6));
    }

    std::vector<Tunable> tunables(const StockScale& scale) {
        return {{"max_fraction", &maxFraction, 0, 1, 1},
                {"spawning_target_t", &spawningTargetT, 0, scale.ceiling, 2 * scale.adults}};
    }

    static std::vector<Imarpe> seeds(double intensity, const StockScale& scale) {
        return {{intensity, 0.2 * scale.adults},
                {intensity, 0.45 * scale.adults},
                {intensity, 0.7 * scale.adults},
                {intensity, 1.1 * scale.adults}};
    }

    bool operator==(const Imarpe&) const = default;
};

} // namespace pesca::tradeoff
