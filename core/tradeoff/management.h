#pragma once

#include "core/tradeoff/parameters.h"
#include "core/tradeoff/state/arithmetic.h"

namespace pesca::tradeoff {

/// What stands between a rule and the catch in one season, for the kernel, the decision table and
/// the quota curves alike. Only the fleet meets the true stock: every other step sees the survey.
class SeasonManagement {
public:
    /// `half` is from halfOfYear.
    SeasonManagement(const Management& management, const Fleet& fleet, int half,
                     std::optional<double> maxJuvenileShare = {})
        : maxJuvenileShare_(maxJuvenileShare.value_or(1)),
          maxQuotaChange_(management.maxQuotaChange), maxFraction_(management.maxFraction),
          uptake_(management.quotaUptake[half]), capacityT_(fleet.capacityT.value_or(HUGE_VAL)),
          maxFractionCaught_(fleet.maxFractionCaught.value_or(1)) {}

    /// The quota for a rule's fraction of the survey. `lastQuota` is that of a year before.
    template <class V>
    PESCA_FORMULA V quota(const V& fraction, const V& surveyedT, const V& surveyedJuvenilesT,
                          const V& lastQuota) const {
        V tonnes =
            ifAbove(surveyedJuvenilesT, maxJuvenileShare_ * surveyedT, 0.0, fraction * surveyedT);
        if (maxQuotaChange_) {
            const V limited = atMost(atLeast(tonnes, lastQuota * (1 - *maxQuotaChange_)),
                                     lastQuota * (1 + *maxQuotaChange_));
            // Neither a closure nor the reopening after one is held back.
            tonnes = ifAbove(atMost(tonnes, lastQuota), 0.0, limited, tonnes);
        }
        return capped(tonnes, surveyedT);
    }

    template <class V>
    PESCA_FORMULA V capped(const V& quota, const V& surveyedT) const {
        return maxFraction_ ? atMost(quota, *maxFraction_ * surveyedT) : quota;
    }

    /// The fraction of the true stock that the fleet takes under a quota.
    template <class V>
    PESCA_FORMULA V landedFraction(const V& quota, const V& trueT) const {
        const V landable = atMost(uptake_ * quota, capacityT_);
        return ifAbove(trueT, 0.0, atMost(perBiomass(landable, trueT), maxFractionCaught_), 0.0);
    }

private:
    double maxJuvenileShare_;
    std::optional<double> maxQuotaChange_;
    std::optional<double> maxFraction_;
    double uptake_;
    double capacityT_;
    double maxFractionCaught_;
};

} // namespace pesca::tradeoff
