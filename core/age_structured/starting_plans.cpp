#include "core/age_structured/starting_plans.h"

#include <numbers>
#include <numeric>

namespace pesca::age_structured {
namespace {

/// Pulses past these hardly move the value.
constexpr std::size_t mostShiftedPulses = 8;

// Spreads each pulse over the years that the limits on change need to reach and to leave it.
void widenPulses(Plan& plan, const ChangeLimits& limits) {
    for (std::size_t year = 1; limits.min && year < plan.size(); ++year)
        plan[year] = std::max(plan[year], *limits.min * plan[year - 1]);
    for (std::size_t year = plan.size() - 1; limits.max && year > 0; --year)
        plan[year - 1] = std::max(plan[year - 1], plan[year] / *limits.max);
}

// The last year of each fall or pause, before fishing rises again.
std::vector<int> troughsOf(const Plan& plan) {
    constexpr double noise = 1e-6;
    std::vector<int> troughs;
    for (int year = 0; year + 1 < int(plan.size()); ++year) {
        if (plan[year + 1] > plan[year] + noise &&
            (year == 0 || plan[year] <= plan[year - 1] + noise))
            troughs.push_back(year);
    }
    return troughs;
}

} // namespace

double typicalFishing(Model& model, const PlanRules& rules) {
    double fishing = std::min(rules.constraints.maxFishingMortality, 4.0);
    double best = fishing;
    double bestValue = -HUGE_VAL;
    for (int halving = 0; halving < 8; ++halving, fishing /= 2) {
        if (const double value = model.run(Plan(model.years(), fishing)); value >= bestValue) {
            bestValue = value;
            best = fishing;
        }
    }
    return best;
}

Plan pulsedPlan(const Model& model, const PlanRules& rules, double meanFishing, int index) {
    // Multiples of irrational numbers cover the periods and phases evenly, however many are tried.
    // A pulse pays once the cohorts have grown back, so periods run up to a little over a lifetime.
    const double lifetimes = 0.25 + std::fmod(0.5 + index * std::numbers::phi, 1);
    const double period = std::max(2.0, lifetimes * model.ages());
    const double phase = std::fmod(0.5 + index * std::numbers::sqrt2, 1);
    Plan plan(model.years());
    const double first = phase * std::min<double>(period, model.years());
    for (int pulse = 0; first + pulse * period < model.years(); ++pulse)
        plan[std::size_t(first + pulse * period)] = 1;
    widenPulses(plan, rules.constraints.change);
    const double scale = meanFishing * model.years() / std::reduce(plan.begin(), plan.end());
    for (double& fishing : plan)
        fishing *= scale;
    return rules.enforced(plan);
}

std::multimap<double, Plan> shiftedPlans(Model& model, const PlanRules& rules, const Plan& plan) {
    const double value = model.run(plan);
    const std::vector<int> troughs = troughsOf(plan);
    std::multimap<double, Plan> byLoss;
    const auto shift = [&](int from, int to) {
        Plan earlier = plan;
        Plan later = plan;
        std::copy(plan.begin() + from + 1, plan.begin() + to, earlier.begin() + from);
        std::copy(plan.begin() + from, plan.begin() + to - 1, later.begin() + from + 1);
        for (const Plan& shifted : {rules.enforced(earlier), rules.enforced(later)}) {
            // Undiscounted, or the latest shifts would always seem the best.
            const double loss = (value - model.run(shifted)) / model.discount(from);
            if (std::isfinite(loss))
                byLoss.emplace(loss, shifted);
        }
    };
    for (std::size_t pulse = 0; pulse < std::min(troughs.size(), mostShiftedPulses); ++pulse) {
        shift(troughs[pulse], model.years());
        if (pulse + 1 < troughs.size())
            shift(troughs[pulse], troughs[pulse + 1] + 1);
    }
    return byLoss;
}

} // namespace pesca::age_structured
