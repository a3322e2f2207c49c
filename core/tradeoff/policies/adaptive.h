#pragma once

#include "core/tradeoff/policies/constant_catch.h"
#include "core/tradeoff/policies/constant_effort.h"
#include "core/tradeoff/policies/constant_escapement.h"

namespace pesca::tradeoff {

/// F = intercept + slope·J + inverse / X
struct Adaptive {
    static constexpr auto key = "adaptive";
    double intercept = 0.3;
    double juvenileSlopePerT = 0;
    double inverseBiomassT = -1.5e6;

    template <class V>
    PESCA_FORMULA V harvest(const Observation<V>& seen) const {
        return juvenileSlopePerT * seen.stock.juveniles + intercept +
               perBiomass(inverseBiomassT, seen.stock.total());
    }

    static QString label() { return Tr::tr("Adaptive"); }

    void declare(FieldVisitor& visitor) {
        const QString formula = Tr::tr("The fraction harvested is the intercept, plus the juvenile "
                                       "slope times J, plus the biomass term over B + J.");
        visitor.number(intercept, {.key = "intercept",
                                   .label = Tr::tr("Intercept"),
                                   .range = {-1e3, 1e3},
                                   .slider = Range{-0.5, 1.5},
                                   .help = formula});
        visitor.number(juvenileSlopePerT, {.key = "juvenile_slope_per_t",
                                           .label = Tr::tr("Juvenile slope"),
                                           .unit = units::perMillionTonnes(),
                                           .range = {-1e3, 1e3},
                                           .slider = Range{-1e-7, 1e-7},
                                           .help = formula});
        visitor.number(inverseBiomassT, {.key = "inverse_biomass_t",
                                         .label = Tr::tr("Biomass term"),
                                         .unit = units::millionTonnes(),
                                         .range = {-100 * mostTonnes, 100 * mostTonnes},
                                         .slider = Range{-15e6, 5e6},
                                         .help = formula});
    }

    std::vector<Tunable> tunables(const StockScale& scale) {
        const double typical = 0.65 * scale.total();
        return {{"intercept", &intercept, -20, 20, 1},
                {"juvenile_slope_per_t", &juvenileSlopePerT, -20 / scale.juveniles,
                 20 / scale.juveniles, 3 / scale.juveniles, scale.juveniles},
                {"inverse_biomass_t", &inverseBiomassT, -20 * scale.total(), 20 * scale.total(),
                 4 * typical, 1 / typical}};
    }

    /// It contains the three constant rules.
    static Adaptive containing(const ConstantEffort& rule) { return {rule.fraction, 0, 0}; }
    static Adaptive containing(const ConstantCatch& rule) { return {0, 0, rule.catchT}; }
    static Adaptive containing(const ConstantEscapement& rule) { return {1, 0, -rule.escapementT}; }

    static std::vector<Adaptive> seeds(double intensity, const StockScale& scale) {
        return {containing(ConstantEffort::seeds(intensity, scale).front()),
                containing(ConstantCatch::seeds(intensity, scale).front()),
                containing(ConstantEscapement::seeds(intensity, scale).front())};
    }

    bool operator==(const Adaptive&) const = default;
};

} // namespace pesca::tradeoff
