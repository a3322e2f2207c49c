#include "core/statistics/importance_sampler.h"

#include "core/common/random.h"
#include "core/common/transformed.h"
#include "core/statistics/root.h"

#include <Eigen/Cholesky>
#include <numeric>

namespace pesca {
namespace {

constexpr int batchSize = 400;
constexpr int mostBatches = 100;
constexpr int primeStride = 7919;
// The tails of a proposal must be heavier than the density's.
constexpr int proposalFreedom = 10;
// A proposal is fitted to at least so many effective points. Until there are, weights are tempered.
constexpr double leastFittedPoints = 60;
// An estimate whose log has a variance v keeps exp(−v) of the points, so more effort pays until
// here.
constexpr double wantedVariance = 0.6;

/// Student's t in several dimensions.
class Proposal {
public:
    Proposal(Eigen::VectorXd centre, const Eigen::MatrixXd& spread)
        : centre_(std::move(centre)), root_(spread.llt().matrixL()),
          logVolume_(root_.diagonal().array().log().sum()) {}

    Eigen::VectorXd draw(const RandomStream& random, std::uint32_t id) const {
        Eigen::VectorXd normals(centre_.size() + proposalFreedom);
        random.fillNormals(id, {normals.data(), std::size_t(normals.size())});
        return centre_ +
               root_ * normals.head(centre_.size()) *
                   std::sqrt(proposalFreedom / normals.tail(proposalFreedom).squaredNorm());
    }

    /// At each column, up to a constant that all proposals share.
    Eigen::ArrayXd logDensities(const Eigen::MatrixXd& points) const {
        const Eigen::MatrixXd standard =
            root_.triangularView<Eigen::Lower>().solve(points.colwise() - centre_);
        return -logVolume_ -
               double(proposalFreedom + centre_.size()) / 2 *
                   (standard.colwise().squaredNorm().transpose().array() / proposalFreedom).log1p();
    }

private:
    Eigen::VectorXd centre_;
    Eigen::MatrixXd root_;
    double logVolume_;
};

double effectiveSize(const Eigen::ArrayXd& weights) {
    return weights.sum() > 0 ? weights.sum() * weights.sum() / weights.square().sum() : 0;
}

/// The batches drawn at one effort. Each point is weighed against the mixture of all their
/// proposals.
class WeighedPoints {
public:
    WeighedPoints(const EstimatedDensity& density, const RandomStream& random, int effort,
                  std::uint32_t firstId)
        : density_(density), random_(random), effort_(effort), firstId_(firstId),
          points_(density.centre.size(), 0) {}

    int batches() const { return int(proposals_.size()); }
    double effectivePoints() const { return effectiveSize(weights(1)); }

    void addBatch(const Proposal& proposal, const Job& job) {
        const Eigen::Index first = points_.cols();
        points_.conservativeResize(Eigen::NoChange, first + batchSize);
        logEstimates_.conservativeResize(first + batchSize);
        parallelFor(job, batchSize, [&](std::size_t offset) {
            const Eigen::Index index = first + Eigen::Index(offset);
            points_.col(index) = proposal.draw(random_, firstId_ + index);
            logEstimates_[index] = estimateAt(index, firstId_ + index);
        });
        mixture_.conservativeResizeLike(Eigen::ArrayXd::Zero(first + batchSize));
        for (const Proposal& earlier : proposals_)
            mixture_.tail(batchSize) += earlier.logDensities(points_.rightCols(batchSize)).exp();
        mixture_ += proposal.logDensities(points_).exp();
        proposals_.push_back(proposal);
    }

    /// Empty while too few points have any weight.
    std::optional<Proposal> fittedProposal() const {
        const auto isEnough = [&](double power) {
            return effectiveSize(weights(power)) >= leastFittedPoints;
        };
        constexpr double flattest = 1e-6;
        if (!isEnough(flattest))
            return {};
        Eigen::VectorXd shares = weights(isEnough(1) ? 1 : lastWhere(isEnough, flattest, 1, 1e-3));
        shares /= shares.sum();
        const Eigen::VectorXd centre = points_ * shares;
        const Eigen::MatrixXd apart = points_.colwise() - centre;
        return Proposal(centre, apart * shares.asDiagonal() * apart.transpose());
    }

    /// The variance of the log of an estimate, where the weight lies.
    double estimateVariance(const Job& job) const {
        constexpr int pairs = 64;
        constexpr double widestGap = 8;
        const std::vector<Eigen::Index> chosen = resampled(pairs);
        std::vector<double> halfSquares(chosen.size());
        parallelFor(job, chosen.size(), [&](std::size_t pair) {
            const auto id = ~std::uint32_t(2 * pair);
            const double gap =
                std::abs(estimateAt(chosen[pair], id) - estimateAt(chosen[pair], id - 1));
            halfSquares[pair] = std::pow(gap < widestGap ? gap : widestGap, 2) / 2;
        });
        return chosen.empty() ? HUGE_VAL
                              : std::reduce(halfSquares.begin(), halfSquares.end()) / pairs;
    }

    /// Repeating each point by its weight makes a chain, in which a heavy one shows as a long stay.
    Convergence judge() const {
        constexpr int chainCount = 4;
        const auto pointOf = std::bind_front(&WeighedPoints::pointAt, this);
        return judgeDraws(transformed(resampled(int(points_.cols())), pointOf), chainCount);
    }

    std::vector<ImportanceDraw> draws(int count) const {
        const std::vector<Eigen::Index> chosen = resampled(count);
        std::vector<ImportanceDraw> all;
        for (std::size_t place = 0; place < chosen.size(); ++place) {
            const Eigen::Index index = chosen[place * primeStride % chosen.size()];
            all.push_back({pointAt(index), std::uint32_t(firstId_ + index)});
        }
        return all;
    }

private:
    std::vector<double> pointAt(Eigen::Index index) const {
        return {points_.col(index).begin(), points_.col(index).end()};
    }

    double estimateAt(Eigen::Index index, std::uint32_t id) const {
        const double estimate = density_.logEstimate(pointAt(index), id, effort_);
        return std::isfinite(estimate) ? estimate : -HUGE_VAL;
    }

    Eigen::ArrayXd weights(double power) const {
        const Eigen::ArrayXd logs = logEstimates_ - mixture_.log();
        return logs.isFinite().select((power * (logs - logs.maxCoeff())).exp(), 0);
    }

    // Systematic resampling, in an order that mixes the batches.
    std::vector<Eigen::Index> resampled(int count) const {
        const Eigen::ArrayXd all = weights(1);
        const double step = all.sum() / count;
        std::vector<Eigen::Index> chosen;
        double reached = 0;
        for (Eigen::Index place = 0; place < all.size(); ++place) {
            const Eigen::Index index = place * primeStride % all.size();
            reached += all[index];
            while ((double(chosen.size()) + 0.5) * step < reached)
                chosen.push_back(index);
        }
        return chosen;
    }

    const EstimatedDensity& density_;
    const RandomStream& random_;
    int effort_;
    std::uint32_t firstId_;
    /// A column for each.
    Eigen::MatrixXd points_;
    Eigen::ArrayXd logEstimates_;
    Eigen::ArrayXd mixture_;
    std::vector<Proposal> proposals_;
};

Proposal firstProposal(const EstimatedDensity& density) {
    const auto size = Eigen::Index(density.centre.size());
    return {Eigen::VectorXd::Map(density.centre.data(), size),
            Eigen::VectorXd::Map(density.scale.data(), size).cwiseAbs2().asDiagonal()};
}

} // namespace

ImportanceSample sampleByImportance(const EstimatedDensity& density, int count, std::uint64_t seed,
                                    std::uint32_t variant, const Job& job) {
    constexpr int approachingBatches = 8;
    constexpr int mostRounds = 4;
    const RandomStream random(seed, RandomPurpose::Proposals, variant);
    Proposal proposal = firstProposal(density);
    std::optional<WeighedPoints> points;
    const auto addBatch = [&] {
        points->addBatch(proposal, job.quiet());
        proposal = points->fittedProposal().value_or(proposal);
    };
    // The first rounds find where the density lies, and the effort that it needs there.
    int effort = density.leastEffort;
    for (int round = 1;; ++round) {
        points.emplace(density, random, effort, round * mostBatches * batchSize);
        do
            addBatch();
        while (points->batches() < approachingBatches &&
               points->effectivePoints() < leastFittedPoints);
        const double factor = std::min(points->estimateVariance(job.quiet()) / wantedVariance, 8.0);
        const int needed =
            std::min(density.mostEffort,
                     density.leastEffort * int(std::round(factor * effort / density.leastEffort)));
        if (round == mostRounds || needed < 1.5 * effort)
            break;
        effort = needed;
    }
    // R-hat seldom passes with fewer effective points. Where they are cheap, most draws should
    // differ.
    constexpr double fewestPoints = 2 * Convergence::leastEffectiveDraws;
    constexpr double cheapPoints = 10 * Convergence::leastEffectiveDraws;
    const auto sampleUntilConverged = [&] {
        double wanted = std::max(fewestPoints, cheapPoints * density.leastEffort / effort);
        Convergence convergence;
        do {
            while (points->effectivePoints() < wanted && points->batches() < mostBatches) {
                addBatch();
                job.report(std::min(1.0, points->effectivePoints() / wanted));
            }
            convergence = points->judge();
            wanted = 1.2 * points->effectivePoints();
        } while (!convergence.isReached() && points->batches() < mostBatches);
        return convergence;
    };
    Convergence convergence = sampleUntilConverged();
    // One estimate that came out far too high outweighs all later ones. More effort makes it rarer.
    if (!convergence.isReached() && 2 * effort <= density.mostEffort) {
        effort *= 2;
        points.emplace(density, random, effort, (mostRounds + 1) * mostBatches * batchSize);
        addBatch();
        convergence = sampleUntilConverged();
    }
    return {points->draws(count), effort, convergence};
}

} // namespace pesca
