#include "core/age_structured/path_optimum.h"

#include "core/age_structured/local_search.h"
#include "core/age_structured/starting_plans.h"

namespace pesca::age_structured {
namespace {

/// A smaller share of the value is no reason to go on searching.
constexpr double notableGain = 1e-4;
/// Between the best and the worst local optimum, as a share of the best.
constexpr double wideGap = 2e-3;
constexpr int mostStartsPerPatience = 6;
/// Years discounted below this have no say in the years that are resolved.
constexpr double negligibleDiscount = 1e-10;

bool beats(double value, double other) {
    return value > other + notableGain * std::abs(other);
}

int yearsDiscountedAbove(const Model& model, double discount) {
    int years = 1;
    while (years < model.years() && model.discount(years) >= discount)
        ++years;
    return years;
}

bool meetsFloor(Model& model, const PlanRules& rules, const Plan& plan) {
    model.run(plan);
    return model.finalSpawningBiomassT() >= rules.constraints.finalSpawningBiomassT;
}

// A plan that meets the floor, or else the one that comes nearest. The least fishing is not always
// the safest: past the peak of Ricker's curve, thinning the spawners brings more recruits.
Plan safestPlan(Model& model, const PlanRules& rules, const Job& job) {
    Plan safest = rules.enforced(Plan(model.years(), 0));
    if (meetsFloor(model, rules, safest) || !model.recruitsDependOnStock())
        return safest;
    double most = model.finalSpawningBiomassT();
    // Each start is a fishing mortality, and the share of the years for which it is held.
    constexpr std::array<std::pair<double, double>, 7> starts{
        {{0.001, 1}, {0.1, 1}, {0.5, 1}, {0.5, 0.33}, {0.5, 0.66}, {0.2, 0.5}, {1, 0.5}}};
    for (const auto& [fishing, share] : starts) {
        Plan start(std::size_t(share * model.years()), fishing);
        start.resize(model.years(), 0);
        const Plan plan = LocalSearch(model, rules, fishing, job).mostSpawning(start);
        if (meetsFloor(model, rules, plan))
            return plan;
        if (model.finalSpawningBiomassT() > most) {
            most = model.finalSpawningBiomassT();
            safest = plan;
        }
    }
    return safest;
}

/// Runs local searches from one start after another, and keeps the best.
class MultiStart {
public:
    MultiStart(Model& model, const PlanRules& rules, const Job& job)
        : model_(model), rules_(rules), job_(job), typical_(typicalFishing(model, rules)),
          search_(model, rules, typical_, job) {}

    PathOptimum run(int patience, const Plan& hint) {
        tryFrom(Plan(model_.years(), typical_));
        if (!hint.empty())
            tryFrom(hint);
        int pulsed = 0;
        for (int turn = 0; turn < mostStartsPerPatience * patience; ++turn) {
            if (fruitless_ >= patienceNeeded(patience))
                break;
            if (turn % 3 == 0 || shifts_.empty())
                tryFrom(pulsedPlan(model_, rules_, typical_, pulsed++));
            else
                tryFrom(shifts_.extract(shifts_.begin()).mapped());
        }
        return result();
    }

    /// From a plan for the first years alone, unless that fails.
    PathOptimum extend(Plan plan, int patience, const Plan& hint) {
        plan.resize(model_.years(), typical_);
        tryFrom(plan);
        return best_.converged ? result() : run(patience, hint);
    }

private:
    // Limits on change make each search slower, and mostly leave a single optimum. Where the optima
    // lie far apart, a missed one costs more.
    int patienceNeeded(int patience) const {
        if (!best_.converged)
            return patience;
        if (rules_.constraints.change.any() && !beats(best_.value, worstValue_))
            return (patience + 2) / 3;
        return best_.value - worstValue_ > wideGap * std::abs(best_.value) ? 3 * patience
                                                                           : patience;
    }

    PathOptimum result() {
        if (!best_.converged)
            fallBackOn(safestPlan(model_, rules_, job_));
        // An unfinished search that got clearly higher shows that the best is no optimum.
        if (!best_.converged || beats(bestUnconverged_.value, best_.value))
            return {.plan = bestUnconverged_.plan, .starts = starts_};
        // The optimum is flat, so only an exact climb gives every machine the
        // same plan.
        if (LocalOptimum polished = search_.climb(best_.plan, LocalSearch::Aim::Exact);
            polished.converged && polished.value >= best_.value)
            best_ = std::move(polished);
        preferLeastFishing();
        return {.status = PathStatus::Solved,
                .plan = best_.plan,
                .floorBinds = best_.floorBinds,
                .starts = starts_,
                .localOptimaGap = best_.value > notableGain * model_.moneyScale()
                                      ? 1 - std::min(worstValue_ / best_.value, 1.0)
                                      : 0};
    }

    void tryFrom(const Plan& start) {
        LocalOptimum found = search_.climb(start);
        ++starts_;
        ++fruitless_;
        if (!found.converged) {
            if (found.meetsFloor && found.value > bestUnconverged_.value)
                bestUnconverged_ = std::move(found);
            return;
        }
        worstValue_ = std::min(worstValue_, found.value);
        if (!best_.converged || beats(found.value, best_.value)) {
            fruitless_ = 0;
            shifts_ = shiftedPlans(model_, rules_, found.plan);
        }
        if (found.value > best_.value)
            best_ = std::move(found);
    }

    // A search aims a little above the floor. If even the safest plan leaves no such room, it is
    // the only plan there is.
    void fallBackOn(const Plan& safest) {
        tryFrom(safest);
        const double value = model_.run(safest);
        if (!best_.converged && search_.barelyMeetsFloor())
            best_ = {.plan = safest, .value = value, .converged = true, .floorBinds = true};
    }

    // Where fishing never pays, a search in logarithms only comes close to none.
    void preferLeastFishing() {
        const Plan least = rules_.enforced(Plan(model_.years(), 0));
        if (model_.run(least) >= best_.value && meetsFloor(model_, rules_, least))
            best_.plan = least;
    }

    Model& model_;
    PlanRules rules_;
    Job job_;
    double typical_;
    LocalSearch search_;
    LocalOptimum best_;
    double worstValue_ = HUGE_VAL;
    LocalOptimum bestUnconverged_;
    std::multimap<double, Plan> shifts_;
    int starts_ = 0;
    int fruitless_ = 0;
};

// Unresolved years cannot tell one local optimum from another. Where they are most of the stage,
// the starts are tried without them.
PathOptimum optimizeStage(Model stage, const PlanRules& rules, int patience, const Plan& hint,
                          const Job& job) {
    const int resolved = yearsDiscountedAbove(stage, resolvedDiscount);
    if (stage.years() <= 2 * resolved)
        return MultiStart(stage, rules, job).run(patience, hint);
    Model head = stage.slice(0, resolved);
    PlanRules withoutFloor = rules;
    withoutFloor.constraints.finalSpawningBiomassT = 0;
    const Plan headHint(hint.begin(), hint.begin() + (hint.empty() ? 0 : resolved));
    const PathOptimum first = MultiStart(head, withoutFloor, job).run(patience, headHint);
    PathOptimum found = MultiStart(stage, rules, job).extend(first.plan, patience, hint);
    found.starts += first.starts;
    found.localOptimaGap = first.localOptimaGap;
    return found;
}

} // namespace

// Far years are too discounted to be resolved beside the first. The rest of an optimal plan is
// optimal from where it starts (Bellman), so they are solved again as a problem of their own.
PathOptimum optimizePath(Model& model, const Constraints& constraints, int patience, const Job& job,
                         const Plan& hint) {
    const int years = model.years();
    const Plan safest = safestPlan(model, {constraints}, job);
    if (!meetsFloor(model, {constraints}, safest))
        return {.status = PathStatus::FloorUnreachable,
                .plan = Plan(years, 0),
                .nearestToFloorT = model.finalSpawningBiomassT()};

    PathOptimum whole{.status = PathStatus::Solved, .plan = safest};
    const int resolved = yearsDiscountedAbove(model, resolvedDiscount);
    const int inView = yearsDiscountedAbove(model, negligibleDiscount);
    Plan guess = hint;
    for (int first = 0; first < years; first += resolved) {
        const int count = std::min(inView, years - first);
        PlanRules rules{constraints};
        if (first > 0)
            rules.previous = whole.plan[first - 1];
        if (first + count < years)
            rules.constraints.finalSpawningBiomassT = 0;
        model.run(whole.plan);
        const Plan start =
            guess.empty() ? Plan() : Plan(&guess[first], guess.data() + first + count);
        const PathOptimum found = optimizeStage(model.slice(first, count), rules,
                                                first < inView ? patience : 0, start, job);
        if (found.status != PathStatus::Solved)
            whole.status = found.status;
        std::ranges::copy(found.plan, whole.plan.begin() + first);
        guess = whole.plan;
        whole.floorBinds = whole.floorBinds || found.floorBinds;
        whole.starts += found.starts;
        if (first == 0)
            whole.localOptimaGap = found.localOptimaGap;
    }
    if (whole.status != PathStatus::Solved) {
        whole.plan = PlanRules{constraints}.enforced(whole.plan);
        if (!meetsFloor(model, {constraints}, whole.plan))
            whole.plan = safest;
    }
    return whole;
}

} // namespace pesca::age_structured
