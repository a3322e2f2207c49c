#include "core/age_structured/plan_space.h"

namespace pesca::age_structured {
namespace {

/// Stands for no fishing where a logarithm is taken.
constexpr double leastFishing = 1e-12;
/// A line search may try ratios whose product would overflow.
constexpr double mostLogFishing = 30;

double logFishing(double fishing) {
    return std::log(std::max(fishing, leastFishing));
}

} // namespace

Range PlanRules::after(std::optional<double> fishing) const {
    Range range{0, constraints.maxFishingMortality};
    if (fishing && constraints.change.min)
        range.min = *constraints.change.min * *fishing;
    if (fishing && constraints.change.max)
        range.max = std::min(range.max, *constraints.change.max * *fishing);
    return range;
}

Plan PlanRules::enforced(Plan plan) const {
    std::optional<double> last = previous;
    for (double& fishing : plan) {
        const Range range = after(last);
        fishing = std::clamp(fishing, range.min, range.max);
        last = fishing;
    }
    return plan;
}

PlanSpace::PlanSpace(const Model& model, const PlanRules& rules, double typicalFishing)
    : scale_(model.years()), lower_(model.years()),
      upper_(model.years(), rules.constraints.maxFishingMortality) {
    const double min = rules.constraints.change.min.value_or(0);
    const std::optional<double> max = rules.constraints.change.max;
    const Range first = rules.after(rules.previous);
    if (!max) {
        carried_ = min;
        lower_[0] = first.min;
    } else if (min == 0) {
        form_ = Form::Backward;
        carried_ = 1 / *max;
    } else {
        form_ = Form::LogRatios;
        carried_ = 1;
        std::ranges::fill(lower_, std::log(min));
        std::ranges::fill(upper_, std::log(*max));
        lower_[0] = logFishing(first.min);
        upper_[0] = logFishing(first.max);
    }
    // The value curves along a variable with the discounts of all the years that it moves.
    double moved = 0;
    for (int step = 0; step < model.years(); ++step) {
        const int year = form_ == Form::Backward ? step : model.years() - 1 - step;
        // Never zero, as the final stock alone may be sought over any horizon.
        moved = carried_ * carried_ * moved + std::max(model.discount(year), 1e-12);
        scale_[year] = std::sqrt(moved) * (form_ == Form::LogRatios ? typicalFishing : 1);
        lower_[year] *= scale_[year];
        upper_[year] *= scale_[year];
    }
}

std::vector<double> PlanSpace::variablesOf(const Plan& plan) const {
    std::vector<double> variables(plan.size());
    for (std::size_t year = 0; year < plan.size(); ++year) {
        double value = plan[year];
        if (form_ == Form::LogRatios)
            value = logFishing(value) - (year > 0 ? logFishing(plan[year - 1]) : 0);
        else if (form_ == Form::Forward && year > 0)
            value -= carried_ * plan[year - 1];
        else if (form_ == Form::Backward && year + 1 < plan.size())
            value -= carried_ * plan[year + 1];
        variables[year] = std::clamp(value * scale_[year], lower_[year], upper_[year]);
    }
    return variables;
}

void PlanSpace::toPlan(std::span<const double> variables, Plan& plan) const {
    const std::size_t years = variables.size();
    double running = 0;
    for (std::size_t step = 0; step < years; ++step) {
        const std::size_t year = form_ == Form::Backward ? years - 1 - step : step;
        running = carried_ * running + variables[year] / scale_[year];
        plan[year] =
            form_ == Form::LogRatios ? std::exp(std::min(running, mostLogFishing)) : running;
    }
}

void PlanSpace::chain(const Plan& plan, std::span<double> gradient) const {
    const std::size_t years = plan.size();
    double running = 0;
    for (std::size_t step = 0; step < years; ++step) {
        const std::size_t year = form_ == Form::Backward ? step : years - 1 - step;
        running = carried_ * running + gradient[year] * (form_ == Form::LogRatios ? plan[year] : 1);
        gradient[year] = running / scale_[year];
    }
}

} // namespace pesca::age_structured
