#pragma once

#include "core/age_structured/harvest.h"

namespace pesca::age_structured {

/// One of the six scenarios: steady (D) or stochastic (S) zooplankton, with fixed (F), Ricker (C)
/// or random (R) recruitment.
struct Variant {
    bool stochastic = false;
    RecruitmentType recruitment = RecruitmentType::Fixed;

    /// "DF" … "SR"
    QString code() const;
    /// 0 for DF … 5 for SR.
    int index() const { return 3 * int(stochastic) + int(recruitment); }
    Scenario appliedTo(Scenario scenario) const;
    bool operator==(const Variant&) const = default;
};

/// The one that the scenario is.
Variant variantOf(const Scenario& scenario);
/// From DF to SR, those whose recruitment the scenario has the parameters of.
std::vector<Variant> availableVariants(const Scenario& scenario);

struct VariantHarvest {
    Variant variant;
    Harvest harvest; ///< it may use no path
};

/// The optimum under each available variant, all on the same random numbers.
std::vector<VariantHarvest>
optimizeVariants(const Scenario& scenario, const Job& job = {},
                 const Watcher<std::vector<VariantHarvest>>& watch = {});

} // namespace pesca::age_structured
