#include "core/age_structured/local_search.h"

#include "core/age_structured/box_descent.h"

namespace pesca::age_structured {
namespace {

/// Of the slope in any year, as a share of a typical year's revenue per unit of fishing mortality.
constexpr double slopeTolerance = 1e-4;
/// Relative. The search aims twice this above the floor, so that it never ends below it.
constexpr double floorTolerance = 1e-7;
/// The same while the last year is not resolved, and will be solved again.
constexpr double farFloorTolerance = 2e-6;
/// Relative. What is left over the highest fishing mortality is cut off afterwards.
constexpr double ceilingTolerance = 1e-4;
constexpr int mostRounds = 40;
/// A climb first aims this far inside that tolerance, and an exact one this far.
constexpr double slopeAim = 0.25;
constexpr double exactAim = 1e-6;

// The slopes are those of the scaled variables, and so are undiscounted by a square root.
BoxProblem problemOver(const Model& model, const PlanSpace& space, ScalarFunction objective,
                       double aim) {
    BoxProblem problem{std::move(objective), space.lower(), space.upper()};
    for (int year = 0; year < model.years(); ++year)
        problem.flatSlope.push_back(aim * slopeTolerance *
                                    std::sqrt(std::max(model.discount(year), resolvedDiscount)));
    return problem;
}

} // namespace

LocalSearch::LocalSearch(Model& model, const PlanRules& rules, double typicalFishing, Job job)
    : model_(model), rules_(rules), space_(model, rules, typicalFishing), job_(std::move(job)),
      plan_(model.years(), typicalFishing),
      resolvesLastYear_(model.discount(model.years() - 1) >= resolvedDiscount),
      floorMargin_(resolvesLastYear_ ? floorTolerance : farFloorTolerance) {
    model_.run(plan_);
    moneyScale_ = model_.moneyScale();
}

// With its slope by the final spawning biomass.
Dual LocalSearch::floorShortfall() const {
    const double floor = rules_.constraints.finalSpawningBiomassT;
    return floor > 0 ? 1 + 2 * floorMargin_ - variable(model_.finalSpawningBiomassT()) / floor : -1;
}

bool LocalSearch::barelyMeetsFloor() const {
    const double shortfall = floorShortfall().value;
    return shortfall > 0 && shortfall <= 2 * floorMargin_;
}

// With its slope by that year's fishing mortality.
Dual LocalSearch::ceilingExcess(std::size_t year) const {
    return variable(plan_[year]) - rules_.after(year == 0 ? rules_.previous : std::nullopt).max;
}

// −value + Σ discount · max(0, multiplier + penalty·violation)² / (2·penalty)
double LocalSearch::lagrangian(std::span<const double> variables, std::span<double> gradient) {
    const auto termOf = [&](int year, double multiplier, Dual violation) {
        const Dual pull = multiplier + penalty_ * violation;
        return pull > 0 ? model_.discount(year) * pull * pull / (2 * penalty_) : 0;
    };
    space_.toPlan(variables, plan_);
    double total = -model_.run(plan_) / moneyScale_;
    const Dual ofFloor = termOf(model_.years() - 1, floorMultiplier_, floorShortfall());
    total += ofFloor.value;
    model_.differentiate(-1 / moneyScale_, ofFloor.slope, gradient);
    for (std::size_t year = 0; year < ceilingMultipliers_.size(); ++year) {
        const Dual ofCeiling = termOf(int(year), ceilingMultipliers_[year], ceilingExcess(year));
        total += ofCeiling.value;
        gradient[year] += ofCeiling.slope;
    }
    space_.chain(plan_, gradient);
    return total;
}

// The gradient projected on the bounds, undiscounted, in the years that are resolved.
double LocalSearch::largestSlope(const std::vector<double>& variables) {
    std::vector<double> gradient(variables.size());
    if (!std::isfinite(lagrangian(variables, gradient)))
        return HUGE_VAL;
    double largest = 0;
    for (int year = 0; year < model_.years() && model_.discount(year) >= resolvedDiscount; ++year) {
        const double moved = std::clamp(variables[year] - gradient[year], space_.lower()[year],
                                        space_.upper()[year]);
        largest =
            std::max(largest, std::abs(moved - variables[year]) / std::sqrt(model_.discount(year)));
    }
    return largest;
}

// Returns how many tolerances the last plan is from meeting every constraint, and from touching
// those that pull.
double LocalSearch::updateMultipliers() {
    double largest = 0;
    const auto update = [&](double& multiplier, double violation, double tolerance) {
        largest =
            std::max(largest, std::abs(std::max(violation, -multiplier / penalty_)) / tolerance);
        multiplier = std::max(0.0, multiplier + penalty_ * violation);
    };
    update(floorMultiplier_, floorShortfall().value, floorMargin_);
    for (std::size_t year = 0; year < ceilingMultipliers_.size(); ++year) {
        if (model_.discount(int(year)) >= resolvedDiscount)
            update(ceilingMultipliers_[year], ceilingExcess(year).value,
                   ceilingTolerance * rules_.constraints.maxFishingMortality);
    }
    return largest;
}

LocalOptimum LocalSearch::climb(const Plan& start, Aim aim) {
    penalty_ = 10;
    floorMultiplier_ = 0;
    ceilingMultipliers_.assign(rules_.constraints.change.any() ? start.size() : 0, 0);
    BoxProblem problem =
        problemOver(model_, space_, std::bind_front(&LocalSearch::lagrangian, this),
                    aim == Aim::Exact ? exactAim : slopeAim);
    problem.trustsSlopes = aim == Aim::Exact;
    std::vector<double> variables = space_.variablesOf(rules_.enforced(start));
    bool stationary = false;
    double lastViolation = HUGE_VAL;
    for (int round = 0; round < mostRounds && !stationary; ++round) {
        descend(problem, variables, job_);
        const double slope = largestSlope(variables);
        const double violation = updateMultipliers();
        // A floor that pulls hard steepens every slope in proportion.
        stationary = violation <= 1 && slope <= slopeTolerance * (1 + floorMultiplier_);
        if (stationary && floorMultiplier_ > 0 && resolvesLastYear_) {
            // Less fishing may mean fewer recruits, so the cut at the ceiling can break the floor.
            model_.run(rules_.enforced(plan_));
            stationary = floorShortfall().value <= 2 * floorTolerance;
        }
        if (violation > 1 && violation > 0.1 * lastViolation)
            penalty_ = std::min(10 * penalty_, 1e12);
        lastViolation = violation;
        // A constraint that pulls is met only as exactly as the slopes are flat.
        for (double& flat : problem.flatSlope)
            flat /= aim == Aim::Exact ? 1 : 10;
    }
    LocalOptimum found{.plan = rules_.enforced(plan_), .floorBinds = floorMultiplier_ > 0};
    found.value = model_.run(found.plan);
    found.meetsFloor =
        std::isfinite(found.value) &&
        (model_.finalSpawningBiomassT() >= rules_.constraints.finalSpawningBiomassT ||
         (stationary && !resolvesLastYear_));
    found.converged = stationary && found.meetsFloor;
    return found;
}

Plan LocalSearch::mostSpawning(const Plan& start) {
    const auto shortfall = [&](std::span<const double> variables, std::span<double> gradient) {
        space_.toPlan(variables, plan_);
        model_.run(plan_);
        model_.differentiate(0, floorShortfall().slope, gradient);
        space_.chain(plan_, gradient);
        return floorShortfall().value;
    };
    std::vector<double> variables = space_.variablesOf(rules_.enforced(start));
    descend(problemOver(model_, space_, shortfall, slopeAim), variables, job_);
    space_.toPlan(variables, plan_);
    return rules_.enforced(plan_);
}

} // namespace pesca::age_structured
