#include "core/tradeoff/choice/tuning.h"

#include "core/common/number_text.h"
#include "core/common/transformed.h"

namespace pesca::tradeoff {
namespace {

constexpr StepSizes exploringGoals{.first = 0.05, .last = 0.02, .worthwhileGain = 6e-3};
constexpr StepSizes polishingGoals{.first = 0.01, .last = 5e-3, .worthwhileGain = 3e-3};
// A seed further below the best summit than this share of it is not climbed from.
constexpr double hopelessSeed = 0.15;
// What going back to the user's values, and to round ones, may cost in all.
constexpr double affordableLoss = 0.005;
// A climb expects its constraint to be of the size of a risk.
constexpr double likeARisk = 0.05;

// From the roundest.
std::vector<double> roundNumbersNear(double value) {
    std::vector<double> numbers{0};
    for (int digits = 2; digits <= 4 && value != 0; ++digits) {
        const double nearest = roundedTo(value, digits);
        const double step = std::pow(10, std::floor(std::log10(std::abs(value))) + 1 - digits);
        numbers.insert(numbers.end(),
                       {nearest, roundedTo(nearest + (nearest < value ? step : -step), digits)});
    }
    return numbers;
}

} // namespace

Tuner::Tuner(const GoalCases& cases, Policy policy, const Job& job)
    : cases_(cases), policy_(std::move(policy)), job_(job.quiet()) {
    for (int index = 0; index < int(cases.cases().size()); ++index) {
        if (cases.cases()[index].weight > 0)
            watched_.insert(index);
    }
}

const CaseResult& Tuner::resultOf(const Rule& rule, int inCase, Replicates replicates) {
    Policy tried = policy_.with(rule);
    const std::tuple key(
        transformed(tunablesOf(tried.rule, {}), [](const Tunable& one) { return *one.value; }),
        inCase, replicates);
    const auto found = known_.find(key);
    return found != known_.end() ? found->second
                                 : known_[key] = cases_.judge(tried, inCase, replicates, job_);
}

double Tuner::excessIn(const Rule& rule, int inCase, Replicates replicates) {
    double excess = -1;
    for (const GoalResult& goal : resultOf(rule, inCase, replicates).goals)
        excess = goal.goal == withoutGoal_ ? excess : std::max(excess, goal.excess());
    return likeARisk * excess;
}

Score Tuner::scoreIn(const CaseSet& among, const Rule& rule, Replicates replicates) {
    Score score;
    for (const int index : among) {
        score.value += cases_.cases()[index].weight * resultOf(rule, index, replicates).profitUsd;
        score.excessRisk = std::max(score.excessRisk, excessIn(rule, index, replicates));
    }
    return score;
}

// Few cases ever bind, so the others are simulated only for a setting that passes those. The one
// that bars it most is watched from then on.
Score Tuner::scoreEverywhere(const Rule& rule, Replicates replicates) {
    Score score = scoreIn(watched_, rule, replicates);
    if (!score.isAllowed())
        return score;
    std::optional<int> barring;
    for (int index = 0; index < int(cases_.cases().size()); ++index) {
        if (const double excess = excessIn(rule, index, replicates); excess > score.excessRisk) {
            score.excessRisk = excess;
            barring = excess > 0 ? std::optional(index) : barring;
        }
    }
    if (barring)
        watched_.insert(*barring);
    return score;
}

LocalOptimum Tuner::climbWithin(const SearchSpace& space, Rule start, const StepSizes& steps,
                                Replicates replicates) {
    for (;;) {
        const CaseSet among = watched_;
        LocalOptimum summit = climb(
            space, start, [&](const Rule& rule) { return scoreIn(among, rule, replicates); }, steps,
            job_);
        summit.score = scoreEverywhere(summit.rule, replicates);
        if (watched_ == among)
            return summit;
        start = summit.rule;
    }
}

// Each family of seeds may lead to another summit. The user's setting joins the first.
LocalOptimum Tuner::explore(const SearchSpace& space, Replicates replicates) {
    std::vector<Rule> seeds = allSeeds(space);
    const std::size_t families = space.seeds(0).size();
    // One parameter is cheap to scan, and may be jagged. Where it is not the rule's main one, seeds
    // do not vary it.
    if (space.dimensions() == 1) {
        for (const double position :
             evenlySpaced(std::max(space.lower()[0], -1.0), std::min(space.upper()[0], 1.0), 41))
            seeds.push_back(space.ruleAt({{position}}));
    }
    seeds.push_back(space.ruleAt(space.coordinatesOf(policy_.rule)));
    std::vector<LocalOptimum> starts;
    for (std::size_t index = 0; index < seeds.size(); ++index) {
        LocalOptimum tried{seeds[index], scoreIn(watched_, seeds[index], replicates)};
        if (index < families || tried.score.beats(starts[index % families].score))
            tried.score = scoreEverywhere(tried.rule, replicates);
        if (index < families)
            starts.push_back(tried);
        else if (tried.score.beats(starts[index % families].score))
            starts[index % families] = tried;
    }
    for (LocalOptimum& start : starts)
        start.score = scoreEverywhere(start.rule, replicates);
    std::ranges::stable_sort(starts, &Score::beats, &LocalOptimum::score);
    LocalOptimum best = climbWithin(space, starts.front().rule, exploringGoals, replicates);
    for (const LocalOptimum& start :
         std::span(starts).subspan(space.dimensions() > 1 ? 1 : families)) {
        if (best.score.isAllowed() &&
            (!start.score.isAllowed() || start.score.value < (1 - hopelessSeed) * best.score.value))
            break;
        if (const LocalOptimum other = climbWithin(space, start.rule, exploringGoals, replicates);
            other.score.beats(best.score))
            best = other;
    }
    return best;
}

// Where replicates collapse, profit and risk are jagged, and a climb stops short.
LocalOptimum Tuner::scanAround(const SearchSpace& space, LocalOptimum best) {
    const double centre = space.coordinatesOf(best.rule).front();
    for (const double factor : evenlySpaced(0.96, 1.04, 17)) {
        const Rule rule =
            space.ruleAt({{std::clamp(factor * centre, space.lower()[0], space.upper()[0])}});
        if (!scoreIn(watched_, rule, Replicates::Tuning).beats(best.score))
            continue;
        if (const Score score = scoreEverywhere(rule, Replicates::Tuning); score.beats(best.score))
            best = {rule, score};
    }
    return best;
}

// `held` gains the locks of the parameters that went back.
LocalOptimum Tuner::restoreOwnValues(LocalOptimum best, double leastProfitUsd, Policy& held) {
    const auto isAffordable = [&](const LocalOptimum& one) {
        return one.score.isAllowed() && one.score.value >= leastProfitUsd;
    };
    Rule own = policy_.rule;
    const std::vector<Tunable> tunables = tunablesOf(own, cases_.scale());
    for (const Tunable& tunable : tunables) {
        Policy tighter = held;
        tighter.locked << tunable.key.toString();
        if (held.locked.contains(tighter.locked.back()))
            continue;
        const SearchSpace space(tighter, cases_.scale());
        LocalOptimum back{space.withLockedValues(best.rule)};
        back.score = scoreEverywhere(back.rule, Replicates::Tuning);
        // The others may make up for it, which a sketch shows more cheaply.
        if (!isAffordable(back) && space.dimensions() > 0) {
            const Replicates rough = cases_.hasSketch() ? Replicates::Sketch : Replicates::Tuning;
            const LocalOptimum sketched = climbWithin(
                space, space.ruleAt(space.coordinatesOf(best.rule)), exploringGoals, rough);
            if (sketched.score.isAllowed() &&
                sketched.score.value >
                    (1 - 4 * affordableLoss) * scoreIn(watched_, best.rule, rough).value)
                back = climbWithin(space, sketched.rule, polishingGoals, Replicates::Tuning);
        }
        if (isAffordable(back)) {
            best = back;
            held = tighter;
        }
    }
    return best;
}

// People read these numbers, and type them in again.
LocalOptimum Tuner::rounded(LocalOptimum best, double leastProfitUsd, const Policy& held) {
    const std::size_t count = tunablesOf(best.rule, {}).size();
    for (std::size_t index = 0; index < count; ++index) {
        Rule tried = best.rule;
        const Tunable tunable = tunablesOf(tried, cases_.scale())[index];
        for (const double number : held.locked.contains(tunable.key.toString())
                                       ? std::vector<double>()
                                       : roundNumbersNear(*tunable.value)) {
            *tunable.value = number;
            if (number < tunable.min || number > tunable.max || ruleProblem(tried) ||
                scoreIn(watched_, tried, Replicates::Tuning).value < leastProfitUsd)
                continue;
            if (const Score score = scoreEverywhere(tried, Replicates::Tuning); score.isAllowed()) {
                best = {tried, score};
                break;
            }
        }
    }
    return best;
}

LocalOptimum Tuner::tune(std::optional<int> withoutGoal) {
    withoutGoal_ = withoutGoal;
    const SearchSpace space(policy_, cases_.scale());
    const LocalOptimum rough =
        explore(space, cases_.hasSketch() ? Replicates::Sketch : Replicates::Tuning);
    LocalOptimum best = climbWithin(space, rough.rule, polishingGoals, Replicates::Tuning);
    if (!best.score.isAllowed())
        return best;
    if (space.dimensions() == 1)
        best = scanAround(space, best);
    const double leastProfitUsd =
        best.score.value - std::max(1.0, affordableLoss * std::abs(best.score.value));
    if (const Score own = scoreEverywhere(policy_.rule, Replicates::Tuning);
        own.isAllowed() && own.value >= leastProfitUsd)
        return {policy_.rule, own};
    Policy held = policy_;
    best = restoreOwnValues(best, leastProfitUsd, held);
    return rounded(best, leastProfitUsd, held);
}

bool Tuner::allowsAsSet() {
    withoutGoal_.reset();
    return scoreEverywhere(policy_.rule, Replicates::Tuning).isAllowed();
}

} // namespace pesca::tradeoff
