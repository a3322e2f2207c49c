#pragma once

#include "core/viability/assessment.h"

namespace pesca::viability {

/// A quota is judged as the least that must be caught in every year.
enum class QuotaVerdict {
    Guaranteed,  ///< it can be kept up at the minimal biomasses, and from the current state
    Sustainable, ///< from the current state, but not guaranteed at the minimal biomasses
    NotSustainable,
};

/// How long a run with catches fixed at the quota is followed.
constexpr int fixedQuotaYears = 200;

struct JudgedQuota {
    Quota quota;
    QuotaVerdict verdict = QuotaVerdict::NotSustainable;
    /// The current state, with the quota as the minimal catches.
    StateVerdict current;
    /// No state at all sustains it.
    bool kernelIsEmpty = false;
    /// The years of catching exactly the quota until a biomass is under its minimum, if it ever is.
    std::optional<int> yearsIfFixed;
};

struct QuotaAssessment {
    /// Y* and Z*. Negative where the stock falls at the minimal biomasses even unfished.
    Tonnes largestCatches;
    std::vector<JudgedQuota> quotas;
    /// The largest pairs of steady catches at or above the minimal biomasses, whatever the effort.
    std::vector<Tonnes> steadyFrontier;
};

JudgedQuota judgeQuota(const Scenario& scenario, const Quota& quota, const Job& job = {});
QuotaAssessment assessQuotas(const Scenario& scenario, const Job& job = {});

} // namespace pesca::viability
