#pragma once

#include <algorithm>
#include <cmath>
#include <span>

namespace pesca::surplus {

constexpr double maxShape = 10;

/// Pella and Tomlinson's surplus production, by year:
///     B' = B + (r/p)·B·(1 − (B/K)^p) − C
/// Schaefer's model is p = 1, and Fox's is the limit p = 0: r·B·ln(K/B).
struct Production {
    double r = 0; ///< per year
    double k = 0; ///< unfished biomass, in the catch unit
    double p = 1;

    /// Production per unit of biomass.
    double growthRate(double biomass) const {
        if (p == 1)
            return r * (1 - biomass / k);
        const double logFraction = std::log(biomass / k);
        return -r * (p == 0 ? logFraction : std::expm1(p * logFraction) / p);
    }

    /// Zero once the catch exhausts the stock, and from then on.
    double next(double biomass, double taken) const {
        return biomass > 0 ? std::max(0.0, biomass * (1 + growthRate(biomass)) - taken) : 0;
    }

    /// The biomass that settles under a constant harvest rate F = C/B.
    double equilibriumBiomass(double harvestRate) const {
        const double load = harvestRate / r;
        if (p * load >= 1)
            return 0;
        return k * std::exp(p == 0 ? -load : std::log1p(-p * load) / p);
    }

    double harvestRateAtMsy() const { return r / (1 + p); }
    double biomassAtMsy() const { return equilibriumBiomass(harvestRateAtMsy()); }
    double msy() const { return harvestRateAtMsy() * biomassAtMsy(); }
};

/// Within a year the biomass changes at a constant rate, from one start to the next.
inline double biomassAfter(double years, std::span<const double> yearly) {
    const auto whole = std::size_t(years);
    const double part = years - double(whole);
    return part == 0 ? yearly[whole]
                     : yearly[whole] * std::pow(yearly[whole + 1] / yearly[whole], part);
}

} // namespace pesca::surplus
