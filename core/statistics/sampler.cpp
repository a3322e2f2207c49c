#include "core/statistics/sampler.h"

#include "core/common/random.h"
#include "core/common/transformed.h"

#include <Eigen/Core>

#include <cmath>

namespace pesca {
namespace {

using Coordinates = Eigen::ArrayXd;

constexpr int chainCount = 4;
constexpr int firstRunLength = 500;
constexpr int longestRun = 4000;
// A path has at most 2 to this power steps.
constexpr int deepestTree = 9;
constexpr double wantedAcceptance = 0.8;
// A path whose energy grows by this much has met a wall, or has too long a step.
constexpr double divergentEnergy = 1000;
// The scales are measured again after each of these warm-up windows but the first and the last.
constexpr std::array warmUpWindows{60, 40, 80, 160, 60};

struct PhasePoint {
    Coordinates point;
    Coordinates momentum;
    Coordinates gradient;
    double logDensity = 0;

    double energy() const { return momentum.square().sum() / 2 - logDensity; }
};

// A stretch of a path, in the order in which it was walked.
struct Subtree {
    Coordinates firstMomentum;
    Coordinates lastMomentum;
    Coordinates momentumSum;
    PhasePoint chosen;
    double logWeight = 0;
};

bool turnsBack(const Coordinates& sum, const Coordinates& first, const Coordinates& last) {
    return (sum * first).sum() <= 0 || (sum * last).sum() <= 0;
}

// Nesterov's dual averaging, with Hoffman and Gelman's constants.
class StepTuner {
public:
    explicit StepTuner(double step) : centre_(std::log(10 * step)) {}

    double next(double acceptance) {
        ++count_;
        shortfall_ += (wantedAcceptance - acceptance - shortfall_) / (count_ + 10);
        const double logStep = centre_ - std::sqrt(count_) / 0.05 * shortfall_;
        logAverage_ = std::lerp(logAverage_, logStep, std::pow(count_, -0.75));
        return std::exp(logStep);
    }
    double settled() const { return std::exp(logAverage_); }

private:
    double centre_;
    double count_ = 0;
    double shortfall_ = 0;
    double logAverage_ = 0;
};

class Chain {
public:
    Chain(const Target& target, std::uint64_t seed, std::uint32_t variant)
        : target_(target), momenta_(seed, RandomPurpose::Momentum, variant),
          choices_(seed, RandomPurpose::SamplerChoices, variant),
          jumps_(seed, RandomPurpose::SamplerJumps, variant),
          scales_(Coordinates::Constant(target.dimensions, 0.2)) {
        drawMomentum();
        const std::vector<double> start =
            target.start({here_.momentum.data(), std::size_t(target.dimensions)});
        here_.point = Eigen::Map<const Coordinates>(start.data(), target.dimensions);
        here_.gradient = Coordinates::Zero(target.dimensions);
        evaluate(here_);
    }

    void warmUp(const Job& job) {
        for (std::size_t window = 0; window < warmUpWindows.size(); ++window) {
            const int length = warmUpWindows[window];
            StepTuner tuner(step_);
            Eigen::ArrayXXd seen(target_.dimensions, length);
            for (int index = 0; index < length; ++index) {
                job.throwIfCancelled();
                step_ = tuner.next(move());
                seen.col(index) = here_.point;
            }
            step_ = tuner.settled();
            if (window > 0 && window + 1 < warmUpWindows.size())
                scales_ = ((seen.colwise() - seen.rowwise().mean()).square().rowwise().mean() +
                           1e-3 / length)
                              .sqrt();
        }
    }

    void runTo(int length, const Job& job) {
        while (int(draws.size()) < length) {
            job.throwIfCancelled();
            move();
            draws.push_back(here_.point);
        }
    }

    std::vector<Coordinates> draws;

private:
    void evaluate(PhasePoint& place) const {
        const auto size = std::size_t(target_.dimensions);
        place.logDensity =
            target_.logDensity({place.point.data(), size}, {place.gradient.data(), size});
    }

    void drawMomentum() {
        here_.momentum.resize(target_.dimensions);
        momenta_.fillNormals(++iteration_,
                             {here_.momentum.data(), std::size_t(target_.dimensions)});
        choicesMade_ = 0;
    }

    bool happens(double logChance) {
        return std::log(choices_.uniform(iteration_, choicesMade_++)) < logChance;
    }

    // Walks 2^depth steps on from the edge. Empty if the stretch diverges or turns back.
    std::optional<Subtree> walk(PhasePoint& edge, double step, int depth) {
        if (depth == 0) {
            edge.momentum += step / 2 * scales_ * edge.gradient;
            edge.point += step * scales_ * edge.momentum;
            evaluate(edge);
            edge.momentum += step / 2 * scales_ * edge.gradient;
            const double gain = startEnergy_ - edge.energy();
            ++steps_;
            if (!(gain > -divergentEnergy))
                return {};
            acceptance_ += std::exp(std::min(gain, 0.0));
            return Subtree{edge.momentum, edge.momentum, edge.momentum, edge, gain};
        }
        std::optional<Subtree> whole = walk(edge, step, depth - 1);
        std::optional<Subtree> more = whole ? walk(edge, step, depth - 1) : std::nullopt;
        if (!whole || !more || !join(*whole, *more, false))
            return {};
        return whole;
    }

    // Returns whether the joined stretch goes on without turning back. The whole path favours its
    // newer half, which moves further and keeps the same distribution (Betancourt 2017).
    bool join(Subtree& whole, Subtree& more, bool favoursNewer) {
        const double total = std::max(whole.logWeight, more.logWeight) +
                             std::log1p(std::exp(-std::abs(whole.logWeight - more.logWeight)));
        if (happens(more.logWeight - (favoursNewer ? whole.logWeight : total)))
            whole.chosen = std::move(more.chosen);
        whole.logWeight = total;
        const bool turnsAtSeam =
            turnsBack(whole.momentumSum + more.firstMomentum, whole.firstMomentum,
                      more.firstMomentum) ||
            turnsBack(more.momentumSum + whole.lastMomentum, whole.lastMomentum, more.lastMomentum);
        whole.momentumSum += more.momentumSum;
        whole.lastMomentum = std::move(more.lastMomentum);
        return !turnsAtSeam &&
               !turnsBack(whole.momentumSum, whole.firstMomentum, whole.lastMomentum);
    }

    // Returns the mean acceptance along the path.
    double move() {
        drawMomentum();
        if (target_.jump) {
            Metropolis metropolis({here_.point.data(), std::size_t(target_.dimensions)}, jumps_,
                                  iteration_);
            target_.jump(metropolis);
            evaluate(here_);
        }
        startEnergy_ = here_.energy();
        acceptance_ = steps_ = 0;
        std::array edges{here_, here_};
        Subtree path{here_.momentum, here_.momentum, here_.momentum, here_};
        for (int depth = 0; depth < deepestTree; ++depth) {
            const bool forward = happens(std::log(0.5));
            path.firstMomentum = edges[int(!forward)].momentum;
            path.lastMomentum = edges[int(forward)].momentum;
            std::optional<Subtree> more =
                walk(edges[int(forward)], forward ? step_ : -step_, depth);
            if (!more || !join(path, *more, true))
                break;
        }
        here_ = std::move(path.chosen);
        return acceptance_ / steps_;
    }

    const Target& target_;
    RandomStream momenta_;
    RandomStream choices_;
    RandomStream jumps_;
    std::uint32_t iteration_ = 0;
    std::uint32_t choicesMade_ = 0;
    Coordinates scales_;
    double step_ = 0.05;
    PhasePoint here_;
    double startEnergy_ = 0;
    double acceptance_ = 0;
    double steps_ = 0;
};

Convergence worstOf(const std::vector<Chain>& chains, const Target& target) {
    // By quantity, chain and draw.
    std::vector<std::vector<std::vector<double>>> series;
    for (std::size_t chain = 0; chain < chains.size(); ++chain) {
        for (const Coordinates& draw : chains[chain].draws) {
            std::vector<double> values;
            if (target.derived)
                values = target.derived({draw.data(), std::size_t(draw.size())});
            values.insert(values.end(), draw.begin(), draw.begin() + target.judged);
            series.resize(values.size(), std::vector<std::vector<double>>(chains.size()));
            for (std::size_t quantity = 0; quantity < values.size(); ++quantity)
                series[quantity][chain].push_back(values[quantity]);
        }
    }
    return judgeQuantities(series);
}

} // namespace

PosteriorSample samplePosterior(const Target& target, int count, std::uint64_t seed,
                                std::uint32_t variant, const Job& job) {
    std::vector<Chain> chains;
    chains.reserve(chainCount);
    for (int chain = 0; chain < chainCount; ++chain)
        chains.emplace_back(target, seed, variant * chainCount + chain);
    parallelFor(job.part(0, 0.4), chainCount,
                [&](std::size_t chain) { chains[chain].warmUp(job); });

    PosteriorSample sample;
    double done = 0.4;
    const int each = (count + chainCount - 1) / chainCount;
    const auto isDone = [&] {
        return sample.convergence.isReached() &&
               sample.convergence.effectiveDraws >= target.wantedDraws;
    };
    const double longest =
        longestRun * std::max(1.0, target.wantedDraws / Convergence::leastEffectiveDraws);
    for (int length = std::max(firstRunLength, each);
         !isDone() && length <= std::max<double>(longest, each); length *= 2) {
        const double before = std::exchange(done, (done + 1) / 2);
        parallelFor(job.part(before, done), chainCount,
                    [&](std::size_t chain) { chains[chain].runTo(length, job); });
        sample.convergence = worstOf(chains, target);
    }
    std::vector<double> values;
    for (int row = 0; row < count; ++row) {
        const std::vector<Coordinates>& draws = chains[row % chainCount].draws;
        const Coordinates& draw = draws[row / chainCount * draws.size() / each];
        values.insert(values.end(), draw.begin(), draw.end());
    }
    sample.draws = {target.dimensions, std::move(values)};
    job.report(1);
    return sample;
}

} // namespace pesca
