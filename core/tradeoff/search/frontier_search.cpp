#include "core/tradeoff/search/frontier_search.h"

#include "core/common/transformed.h"
#include "core/tradeoff/search/line_scan.h"

#include <atomic>

// A rule with several free parameters is optimised for a few weights, the anchors, and the settings
// between neighbouring anchors are interpolated: near an optimum, that loses only to second order.
// The anchors are found on a few replicates, and then polished on all of them.
namespace pesca::tradeoff {
namespace {

// Each level halves the stretches between anchors. A preview stops early.
constexpr int mostLevels = 7;
constexpr int quickLevels = 3;
// Seeds are about 0.08 apart, and a sketch's optimum lies within about 0.02 of the true one.
constexpr StepSizes exploring{.first = 0.08, .last = 3e-3, .worthwhileGain = 2 * searchTolerance};
constexpr StepSizes polishing{.first = 0.02, .last = 4e-3};
// Interpolation is trusted once an optimum beats it by less than this share of its value, over a
// stretch of at most this share of the frontier. A wider one may agree at its middle by chance.
constexpr double negligibleGain = 1.2e-3;
constexpr double widestTrusted = 0.3;
// Two starts between anchors, since a kink may lie at the middle.
constexpr double offMiddle = 0.15;
// A seed within this share of a summit's value may stand on a higher ridge.
constexpr double promisingSeed = 0.02;
// Each round of filling gaps at least halves them, where it can fill them at all.
constexpr int interpolatingRounds = 4;
constexpr int climbingRounds = 6;

struct Anchor {
    Trial trial;
    Valuation valuation;
    /// Interpolation beside it may not be good enough.
    bool unsettled = true;
};

class AnchorSearch {
public:
    /// A sketch is polished afterwards, so its climbs need not repeat each other's restarts. With
    /// few replicates the value is too jagged for that.
    AnchorSearch(const Search& search, const Job& job, bool isSketch = false)
        : search_(search), job_(job), isSketch_(isSketch) {}

    bool converged() const { return converged_; }

    std::vector<Anchor> explore() {
        seeds_ = search_.tryAll(allSeeds(search_.space), job_);
        // Each family may lead to another summit of profit, and of biomass too: where crowding is
        // strong, a little fishing leaves more adults than none.
        const std::size_t families = search_.space.seeds(0).size();
        const Valuation biomassAlone{.profitWeight = 0, .biomassUsdPerT = 1};
        std::vector<Trial> summits(2 * families);
        parallelFor(job_, families, [&](std::size_t family) {
            std::vector<Trial> members;
            for (std::size_t index = family; index < seeds_.size(); index += families) {
                if (seeds_[index].outcome.catchT.mean > 0 ||
                    (members.empty() && index + families >= seeds_.size()))
                    members.push_back(seeds_[index]);
            }
            summits[2 * family] = climbTo(search_.best(members, {}).rule, {}, exploring);
            const Trial& fullest = search_.best(members, biomassAlone);
            summits[2 * family + 1] =
                looksAround() ? climbTo(fullest.rule, biomassAlone, exploring) : fullest;
        });
        summits.insert(summits.begin(), seeds_.begin(), seeds_.end());
        return subdivided(
            {{search_.best(summits, {})}, {search_.best(summits, biomassAlone), biomassAlone}},
            exploring);
    }

    std::vector<Anchor> polish(std::vector<Anchor> anchors) {
        parallelFor(job_, anchors.size(), [&](std::size_t index) {
            Anchor& anchor = anchors[index];
            const Trial start = search_.tryAll({anchor.trial.rule}, job_).front();
            const bool unfished =
                anchor.valuation.profitWeight == 0 && start.outcome.catchT.mean == 0;
            anchor.trial = unfished ? start : climbTo(start.rule, anchor.valuation, polishing);
            anchor.unsettled = !search_.allows(start) || gainOver(start, anchor) > negligibleGain;
        });
        return subdivided(std::move(anchors), polishing);
    }

private:
    // Other summits are looked for while exploring, which has seeds, and not while polishing.
    bool looksAround() const { return !seeds_.empty() && search_.depth == SearchDepth::Thorough; }

    Trial climbTo(const Rule& start, const Valuation& valuation, const StepSizes& steps,
                  const std::optional<Trial>& known = {}) {
        const BestTrial best = climbFrom(search_, start, valuation, steps, job_, known);
        if (!best.converged)
            converged_ = false;
        return best.trial;
    }

    static double gainOver(const Trial& start, const Anchor& anchor) {
        const double value = anchor.valuation(anchor.trial.outcome);
        return shareOf(value - anchor.valuation(start.outcome), value);
    }

    std::vector<Anchor> undominated(const std::vector<Anchor>& anchors) const {
        std::vector<Anchor> kept;
        for (const Trial& trial : search_.undominated(transformed(anchors, &Anchor::trial)))
            kept.push_back(*std::ranges::find(
                anchors, trial.rule, [](const Anchor& anchor) { return anchor.trial.rule; }));
        return kept;
    }

    // Between two anchors, the next is the optimum for the weight at which they are worth the same.
    std::vector<Anchor> subdivided(std::vector<Anchor> anchors, const StepSizes& steps) {
        for (int level = 0;
             level < (search_.depth == SearchDepth::Quick ? quickLevels : mostLevels); ++level) {
            if (std::vector<Anchor> allowed = undominated(anchors); !allowed.empty())
                anchors = std::move(allowed);
            const double range = anchors.back().trial.biomass() - anchors.front().trial.biomass();
            std::vector<std::size_t> open;
            for (std::size_t left = 0; left + 1 < anchors.size(); ++left) {
                const double gap =
                    anchors[left + 1].trial.biomass() - anchors[left].trial.biomass();
                if ((anchors[left].unsettled || anchors[left + 1].unsettled) &&
                    gap > widestGap * range)
                    open.push_back(left);
            }
            if (open.empty())
                return anchors;
            std::vector<Anchor> added(open.size());
            parallelFor(job_, open.size(), [&](std::size_t index) {
                const Trial& richer = anchors[open[index]].trial;
                const Trial& fuller = anchors[open[index] + 1].trial;
                added[index] = anchorBetween(richer, fuller, steps);
                added[index].unsettled =
                    added[index].unsettled ||
                    fuller.biomass() - richer.biomass() > widestTrusted * range;
            });
            for (Anchor& anchor : anchors)
                anchor.unsettled = false;
            anchors.insert(anchors.end(), added.begin(), added.end());
        }
        return anchors;
    }

    Anchor anchorBetween(const Trial& richer, const Trial& fuller, const StepSizes& steps) {
        const Valuation valuation = chordValuation(richer, fuller);
        const std::vector<Trial> starts =
            search_.tryAll({search_.space.between(richer.rule, fuller.rule, 0.5 - offMiddle),
                            search_.space.between(richer.rule, fuller.rule, 0.5 + offMiddle)},
                           job_);
        const Trial interpolated = search_.best(starts, valuation);
        // The summit may lie on another ridge: that of a neighbour, or of the best seed.
        std::vector<Trial> summits;
        if (looksAround())
            summits.push_back(climbTo(richer.rule, valuation, steps));
        const auto known =
            isSketch_ && looksAround() ? std::optional(summits.front()) : std::nullopt;
        summits.insert(summits.begin(), climbTo(interpolated.rule, valuation, steps, known));
        if (looksAround()) {
            if (const Trial& seed = search_.best(seeds_, valuation);
                gainOver(seed, {summits.front(), valuation}) < promisingSeed)
                summits.push_back(climbTo(seed.rule, valuation, steps, known));
        }
        Anchor anchor{search_.best(summits, valuation), valuation};
        anchor.unsettled = gainOver(interpolated, anchor) > negligibleGain;
        return anchor;
    }

    const Search& search_;
    const Job& job_;
    bool isSketch_;
    std::vector<Trial> seeds_;
    std::atomic<bool> converged_ = true;
};

// The most profit that keeps at least a given biomass: it reaches the stretches of a frontier that
// curve inwards, which no weight does.
Rule mostProfitAbove(const Search& search, const Rule& start, double biomass, const Job& job) {
    const auto score = [&](const Rule& rule) {
        const Outcome outcome = search.tryAll({rule}, job).front().outcome;
        return Score{outcome.profitUsd.mean,
                     std::max(search.excessRisk(outcome), 1 - outcome.biomassT() / biomass)};
    };
    return climb(search.space, start, score, exploring, job).rule;
}

// Interpolation fills most gaps. Along the edge of the accepted risk it falls outside, so what is
// left is climbed into, from the fuller end, the middle and the richer end by turns.
std::vector<Trial> fillGaps(const Search& search, std::vector<Trial> front, const Job& job) {
    const int rounds =
        interpolatingRounds + (search.depth == SearchDepth::Quick ? 0 : climbingRounds);
    for (int round = 0; round < rounds; ++round) {
        front = search.undominated(std::move(front));
        std::vector<Rule> rules;
        for (std::size_t left = 0; left + 1 < front.size(); ++left) {
            const auto between = [&](double share) {
                return search.space.between(front[left].rule, front[left + 1].rule, share);
            };
            const double gap = front[left + 1].biomass() - front[left].biomass();
            const int pieces = int(
                std::ceil(gap / (widestGap * (front.back().biomass() - front.front().biomass()))));
            if (pieces > 1 && round >= interpolatingRounds)
                rules.push_back(
                    mostProfitAbove(search, between(1 - (round - interpolatingRounds) % 3 / 2.0),
                                    front[left].biomass() + gap / 2, job));
            for (int piece = 1; piece < pieces && round < interpolatingRounds; ++piece)
                rules.push_back(between(double(piece) / pieces));
        }
        if (rules.empty())
            break;
        std::ranges::move(search.tryAll(rules, job), std::back_inserter(front));
    }
    return search.undominated(std::move(front));
}

} // namespace

std::vector<Rule> allSeeds(const SearchSpace& space) {
    std::vector<Rule> rules;
    // Closer together where the best settings usually lie.
    for (const double intensity :
         {0.0, 0.02, 0.05, 0.1, 0.15, 0.2, 0.27, 0.35, 0.45, 0.55, 0.7, 0.85, 1.0})
        std::ranges::move(space.seeds(intensity), std::back_inserter(rules));
    return rules;
}

BestTrial climbFrom(const Search& search, const Rule& start, const Valuation& valuation,
                    const StepSizes& steps, const Job& job, const std::optional<Trial>& known) {
    const auto scoreOf = [&](const Trial& trial) {
        return Score{valuation(trial.outcome), search.excessRisk(trial.outcome)};
    };
    std::vector<Trial> tried;
    const auto score = [&](const Rule& rule) {
        return scoreOf(tried.emplace_back(search.tryAll({rule}, job, valuation).front()));
    };
    const LocalOptimum summit =
        climb(search.space, start, score, steps, job,
              known ? std::optional(LocalOptimum{known->rule, scoreOf(*known)}) : std::nullopt);
    return {*std::ranges::find(tried, summit.rule, &Trial::rule), summit.converged};
}

std::vector<Trial> raisedThrough(const Trial& better, std::vector<Trial> front,
                                 const Search& search, const Job& job) {
    const Valuation steepest = chordValuation(better, front.empty() ? better : front.back());
    front.push_back(better);
    for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0})
        front.push_back(climbFrom(search, better.rule,
                                  {.biomassUsdPerT = share * steepest.biomassUsdPerT}, polishing,
                                  job)
                            .trial);
    return fillGaps(search, std::move(front), job);
}

LocalOptimum bestSetting(const SearchSpace& space, std::vector<Rule> candidates,
                         const std::function<Score(const Rule&)>& score, const Job& job) {
    const std::vector<Rule> seeds = allSeeds(space);
    candidates.insert(candidates.begin(), seeds.begin(), seeds.end());
    std::vector<Score> scores(candidates.size());
    parallelFor(job, candidates.size(),
                [&](std::size_t index) { scores[index] = score(candidates[index]); });
    const StepSizes steps{
        .first = space.dimensions() == 1 ? 0.005 : 0.04, .last = 2e-4, .worthwhileGain = 2e-4};
    return climb(space,
                 candidates[std::ranges::min_element(scores, &Score::beats) - scores.begin()],
                 score, steps, job);
}

FrontierTrials searchFrontier(const Search& search, const Job& job) {
    if (search.space.dimensions() == 0)
        return {search.undominated(search.tryAll({search.space.ruleAt({})}, job))};
    if (search.space.dimensions() == 1)
        return {search.undominated(scanLine(search, job))};

    const Job quiet = job.quiet();
    const bool sketches = bool(search.sketch);
    const Search sketch{
        search.space, sketches ? search.sketch : search.evaluate, {}, search.maxRisk};
    AnchorSearch exploration(sketch, quiet, sketches);
    AnchorSearch refinement(search, quiet);
    std::vector<Anchor> anchors = exploration.explore();
    job.report(0.3);
    if (sketches)
        anchors = refinement.polish(std::move(anchors));
    job.report(0.8);
    return {fillGaps(search, transformed(anchors, &Anchor::trial), quiet),
            (sketches ? refinement : exploration).converged()};
}

} // namespace pesca::tradeoff
