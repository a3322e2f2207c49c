#include "core/statistics/metropolis.h"

#include "core/common/random.h"

#include <Eigen/Cholesky>

namespace pesca {
namespace {

constexpr int chainCount = 4;
constexpr int sweepsPerDraw = 3;
constexpr int longestRun = 12'000;
constexpr double wantedEffectiveDraws = 1000;
// In sweeps. The directions are measured again after each.
constexpr std::array warmUpWindows{100, 200, 400};

class AdaptiveChain {
public:
    AdaptiveChain(const TargetDensity& target, std::uint64_t seed, int number)
        : target_(target), chain_(seed * chainCount + number),
          directions_(Eigen::MatrixXd::Identity(target.dimensions, target.parameters)) {
        std::vector<double> normals(target.dimensions);
        RandomStream(seed, RandomPurpose::ChainStarts).fillNormals(number, normals);
        chain_.point = target.start(normals);
    }

    void warmUp(const Job& job) {
        const int parameters = target_.parameters;
        for (const int length : warmUpWindows) {
            Eigen::MatrixXd seen(target_.dimensions, length);
            for (int index = 0; index < length; ++index) {
                sweep(1 / std::sqrt(2.0 + index), job);
                seen.col(index) = point();
            }
            const Eigen::MatrixXd apart = seen.colwise() - seen.rowwise().mean();
            Eigen::MatrixXd covariance = apart.topRows(parameters) * apart.transpose() / length;
            covariance.diagonal().array() += 1e-12;
            directions_ =
                covariance.leftCols(parameters).llt().matrixL().solve(covariance).transpose();
        }
        for (int index = 0; index < warmUpWindows.front(); ++index)
            sweep(1 / std::sqrt(10.0 + index), job);
    }

    void runTo(int length, const Job& job) {
        while (int(draws.size()) < length) {
            for (int index = 0; index < sweepsPerDraw; ++index)
                sweep(0, job);
            draws.push_back(chain_.point);
        }
    }

    std::vector<std::vector<double>> draws;

private:
    Eigen::Map<Eigen::VectorXd> point() { return {chain_.point.data(), target_.dimensions}; }

    void sweep(double learningRate, const Job& job) {
        job.throwIfCancelled();
        chain_.beginSweep(learningRate);
        const auto logDensity = [&] { return target_.logDensity(chain_.point); };
        double current = logDensity();
        for (int at = 0; at < target_.parameters; ++at) {
            const auto alone = [&](double distance) { chain_.point[at] += distance; };
            const auto followed = [&](double distance) {
                point() += distance * directions_.col(at);
            };
            chain_.step(chain_.point, alone, logDensity, current);
            chain_.step(chain_.point, followed, logDensity, current);
        }
        if (target_.moveLatent)
            target_.moveLatent(chain_);
    }

    const TargetDensity& target_;
    MarkovChain chain_;
    /// A column for each parameter: how every coordinate goes with it, given those before it.
    Eigen::MatrixXd directions_;
};

Convergence convergenceOf(const std::vector<AdaptiveChain>& chains, const TargetDensity& target) {
    std::vector<std::vector<double>> all;
    for (const AdaptiveChain& chain : chains) {
        for (const std::vector<double>& draw : chain.draws) {
            all.push_back(target.derived ? target.derived(draw) : std::vector<double>());
            all.back().insert(all.back().end(), draw.begin(), draw.end());
        }
    }
    return judgeDraws(all, chainCount);
}

} // namespace

MetropolisSample sampleByMetropolis(const TargetDensity& target, int count, std::uint64_t seed,
                                    const Job& job) {
    std::vector<AdaptiveChain> chains;
    chains.reserve(chainCount);
    for (int chain = 0; chain < chainCount; ++chain)
        chains.emplace_back(target, seed, chain);
    double done = 0.2;
    parallelFor(job.part(0, done), chainCount,
                [&](std::size_t chain) { chains[chain].warmUp(job); });

    MetropolisSample sample;
    const int each = (count + chainCount - 1) / chainCount;
    for (int length = each;;) {
        const double before = std::exchange(done, (done + 1) / 2);
        parallelFor(job.part(before, done), chainCount,
                    [&](std::size_t chain) { chains[chain].runTo(length, job); });
        sample.convergence = convergenceOf(chains, target);
        const double shortfall = wantedEffectiveDraws / sample.convergence.effectiveDraws;
        if (length >= longestRun || (sample.convergence.isReached() && shortfall <= 1))
            break;
        length = std::min(longestRun, int(length * std::clamp(1.1 * shortfall, 1.3, 3.0)));
    }
    for (int row = 0; row < count; ++row) {
        const auto& draws = chains[row % chainCount].draws;
        sample.draws.push_back(draws[row / chainCount * draws.size() / each]);
    }
    job.report(1);
    return sample;
}

} // namespace pesca
