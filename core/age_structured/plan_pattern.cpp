#include "core/age_structured/plan_pattern.h"

#include "core/common/transformed.h"
#include "core/statistics/summaries.h"

#include <algorithm>

namespace pesca::age_structured {
namespace {

std::vector<bool> fishedYears(std::span<const double> plan) {
    const double idle = mean(plan) / 100;
    return transformed(plan, [&](double fishing) { return fishing > idle; });
}

} // namespace

double shareOfIdleYears(std::span<const double> plan) {
    return double(std::ranges::count(fishedYears(plan), false)) / double(plan.size());
}

PlanPattern patternOf(std::span<const double> plan) {
    const std::vector<bool> fished = fishedYears(plan);
    int bursts = 0;
    std::size_t lastFished = 0;
    for (std::size_t year = 0; year < fished.size(); ++year) {
        if (!fished[year])
            continue;
        bursts += int(year == 0 || !fished[year - 1]);
        lastFished = year;
    }
    if (bursts == 0)
        return PlanPattern::NoFishing;
    if (lastFished < plan.size() / 2)
        return PlanPattern::Abandons;
    return bursts > 1 && shareOfIdleYears(plan) >= 0.5 ? PlanPattern::Pulses : PlanPattern::Other;
}

} // namespace pesca::age_structured
