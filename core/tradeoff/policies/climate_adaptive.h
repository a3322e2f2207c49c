#pragma once

#include "core/tradeoff/policies/adaptive.h"

namespace pesca::tradeoff {

/// F = adaptive + Σ slopes[k]·(Q̂ₖ − 1), for this season's Q and then its forecasts.
struct ClimateAdaptive {
    static constexpr auto key = "climate-adaptive";
    Adaptive base;
    /// Those past slopeCount are zero.
    std::array<double, 1 + forecastSeasons> slopes{};
    int slopeCount = 1;

    template <class V>
    PESCA_FORMULA V harvest(const Observation<V>& seen) const {
        return slopes[0] * (seen.climate[0] - 1.0) + slopes[1] * (seen.climate[1] - 1.0) +
               slopes[2] * (seen.climate[2] - 1.0) + base.harvest(seen);
    }

    static QString label() { return Tr::tr("Climate-adaptive"); }

    void declare(FieldVisitor& visitor) {
        base.declare(visitor);
        std::vector<double> given(slopes.begin(), slopes.begin() + slopeCount);
        visitor.numbers(
            given,
            {.key = "climate_slopes",
             .label = Tr::tr("Climate slopes"),
             .range = {-1e3, 1e3},
             .help = Tr::tr("What the fraction gains per unit of Q above 1: for this season's Q, "
                            "then optionally for its forecasts 6 and 12 months ahead."),
             .length = {1, 1 + forecastSeasons}});
        slopeCount = int(given.size());
        slopes = {};
        std::ranges::copy(given, slopes.begin());
    }

    std::vector<Tunable> tunables(const StockScale& scale) {
        std::vector<Tunable> all = base.tunables(scale);
        for (int ahead = 0; ahead < slopeCount; ++ahead)
            all.push_back({"climate_slopes", &slopes[ahead], -20, 20, 3});
        return all;
    }

    template <class Other>
    requires requires(Other other) { Adaptive::containing(other); }
    ClimateAdaptive containing(const Other& rule) const {
        return containing(Adaptive::containing(rule));
    }
    ClimateAdaptive containing(const Adaptive& rule) const { return {rule, {}, slopeCount}; }

    std::vector<ClimateAdaptive> seeds(double intensity, const StockScale& scale) const {
        std::vector<ClimateAdaptive> all;
        for (const Adaptive& seed : Adaptive::seeds(intensity, scale))
            all.push_back(containing(seed));
        return all;
    }

    bool operator==(const ClimateAdaptive&) const = default;
};

} // namespace pesca::tradeoff
