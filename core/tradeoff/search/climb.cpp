#include "core/tradeoff/search/climb.h"

#include "core/common/optimizer.h"

#include <map>

namespace pesca::tradeoff {
namespace {

// A search that still gains after so many restarts is wandering among jags.
constexpr int mostRestarts = 12;
constexpr int evaluationsPerParameter = 80;
// The value falls straight away from the edge of the accepted risk, where a summit is flat, so an
// optimum there must be placed this many times more finely.
constexpr double finerOnEdge = 10;
constexpr double finerOnEdgeAfterwards = 4;
// Within this share of the first step from a summit, a restart would search where its own did.
constexpr double sameSlope = 0.4;
// Values are scaled to about 1. Nelder-Mead sees a barred setting as worse than any allowed one,
// and COBYLA sees a risk, which is a few hundredths, at the same scale.
constexpr double barred = 1e6;
constexpr double riskScale = 10;

class Climber {
public:
    Climber(const SearchSpace& space, const Rule& start,
            const std::function<Score(const Rule&)>& score, const Job& job)
        : space_(space), score_(score), job_(job), best_{start, score(start)},
          scale_(std::abs(best_.score.value)) {
        seen_[space.coordinatesOf(start)] = best_.score;
    }

    LocalOptimum run(const StepSizes& steps, const std::optional<LocalOptimum>& known) {
        // BOBYQA is quick where the value is smooth, and heeds no limit on risk.
        if (best_.score.isAllowed()) {
            const double gain = gainOf(Algorithm::Bobyqa, steps.first, steps.last);
            if (!riskBinds_ &&
                (gain <= steps.worthwhileGain || (known && isJustUnder(*known, steps))))
                return best_;
        }
        if (riskBinds_ || !best_.score.isAllowed())
            gainOf(Algorithm::Cobyla, steps.first, steps.last / finerOnEdge);
        // The value has kinks where F meets a bound or a replicate collapses. Nelder-Mead copes
        // with them, and restarting it is the check that it did not stall.
        for (int restart = 0; restart < mostRestarts; ++restart) {
            const double last = riskBinds_ ? steps.last / finerOnEdgeAfterwards : steps.last;
            if (gainOf(Algorithm::NelderMead, restart % 2 == 0 ? steps.first : -steps.first,
                       last) <= steps.worthwhileGain / 2)
                return best_;
        }
        best_.converged = false;
        return best_;
    }

private:
    bool isJustUnder(const LocalOptimum& known, const StepSizes& steps) const {
        const auto isNear = [&](double a, double b) {
            return std::abs(a - b) < sameSlope * steps.first;
        };
        return shareOf(best_.score.value - known.score.value, known.score.value) <=
                   steps.worthwhileGain / 2 &&
               std::ranges::equal(space_.coordinatesOf(best_.rule),
                                  space_.coordinatesOf(known.rule), isNear);
    }

    Score scoreAt(std::span<const double> point) {
        const auto [entry, isNew] = seen_.try_emplace({point.begin(), point.end()});
        if (isNew) {
            const Rule rule = space_.ruleAt(point);
            entry->second = score_(rule);
            // A closed fishery is worth nothing, so the first setting with a value gives the scale.
            scale_ = scale_ > 0 ? scale_ : std::abs(entry->second.value);
            if (entry->second.beats(best_.score))
                best_ = {rule, entry->second};
            riskBinds_ = riskBinds_ ||
                         (!entry->second.isAllowed() && entry->second.value > best_.score.value);
        }
        return entry->second;
    }

    double gainOf(Algorithm algorithm, double firstStep, double lastStep) {
        const Score before = best_.score;
        Minimization problem{.algorithm = algorithm,
                             .objective =
                                 [&](std::span<const double> point, std::span<double>) {
                                     const Score score = scoreAt(point);
                                     if (algorithm == Algorithm::NelderMead && !score.isAllowed())
                                         return barred * (1 + score.excessRisk);
                                     return std::min(-shareOf(score.value, scale_), barred / 2);
                                 },
                             .start = space_.coordinatesOf(best_.rule),
                             .lower = space_.lower(),
                             .upper = space_.upper(),
                             .firstStep = firstStep,
                             .stepTolerance = lastStep,
                             .maxEvaluations = evaluationsPerParameter * space_.dimensions()};
        if (algorithm == Algorithm::Cobyla)
            problem.constraints = {[&](std::span<const double> point, std::span<double>) {
                return riskScale * scoreAt(point).excessRisk;
            }};
        minimize(problem, job_);
        if (!before.isAllowed())
            return best_.score.isAllowed() ? 1 : 0;
        return shareOf(best_.score.value - before.value,
                       std::max(scale_, std::abs(best_.score.value)));
    }

    const SearchSpace& space_;
    const std::function<Score(const Rule&)>& score_;
    const Job& job_;
    LocalOptimum best_;
    double scale_;
    bool riskBinds_ = false;
    std::map<std::vector<double>, Score> seen_;
};

} // namespace

LocalOptimum climb(const SearchSpace& space, const Rule& start,
                   const std::function<Score(const Rule&)>& score, const StepSizes& steps,
                   const Job& job, const std::optional<LocalOptimum>& known) {
    if (space.dimensions() == 0)
        return {start, score(start)};
    return Climber(space, start, score, job).run(steps, known);
}

} // namespace pesca::tradeoff
