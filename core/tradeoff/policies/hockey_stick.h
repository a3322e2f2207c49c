#pragma once

#include "core/tradeoff/policies/rule_parts.h"

namespace pesca::tradeoff {

/// F = maxFraction · clamp((B − limit) / (trigger − limit), 0, 1)
struct HockeyStick {
    static constexpr auto key = "hockey-stick";
    double maxFraction = 0.3;
    double limitT = 2e6;
    double triggerT = 8e6;

    template <class V>
    PESCA_FORMULA V harvest(const Observation<V>& seen) const {
        return maxFraction *
               clampedToUnit((seen.stock.adults - limitT) * (1 / atLeast(triggerT - limitT, 1e-9)));
    }

    static QString label() { return Tr::tr("Hockey stick"); }

    void declare(FieldVisitor& visitor) {
        declareMaxFraction(visitor, maxFraction);
        visitor.number(limitT,
                       tonnesField("limit_t", Tr::tr("Closing biomass"),
                                   Tr::tr("Below this adult biomass the season is closed."), 15e6));
        visitor.number(triggerT,
                       tonnesField("trigger_t", Tr::tr("Trigger biomass"),
                                   Tr::tr("Below this adult biomass the fraction starts to fall."),
                                   25e6));
    }

    std::optional<Problem> problem() const {
        if (triggerT > limitT)
            return {};
        return Problem{"trigger_t",
                       Tr::tr("The trigger biomass must be above the closing biomass.")};
    }

    /// The optimiser moves each biomass by itself, and may cross them.
    void mend(const QStringList& locked) {
        if (triggerT > limitT)
            return;
        if (locked.contains("trigger_t"))
            limitT = triggerT * (1 - 1e-6);
        else
            triggerT = limitT * (1 + 1e-6) + 1;
    }

    std::vector<Tunable> tunables(const StockScale& scale) {
        return {{"max_fraction", &maxFraction, 0, 1, 1},
                {"limit_t", &limitT, 0, scale.ceiling, 2 * scale.adults},
                {"trigger_t", &triggerT, 0, 2 * scale.ceiling, 3 * scale.adults}};
    }

    static std::vector<HockeyStick> seeds(double intensity, const StockScale& scale) {
        const double size = scale.adults;
        return {{intensity, 0, 0.3 * size},
                {intensity, 0.05 * size, 0.8 * size},
                {intensity, 0.3 * size, 1.5 * size},
                {intensity, 0.45 * size, 0.6 * size}};
    }

    bool operator==(const HockeyStick&) const = default;
};

} // namespace pesca::tradeoff
