#pragma once

#include "core/statistics/metropolis.h"
#include "core/surplus/production.h"
#include "core/surplus/state_space_design.h"

namespace pesca::surplus {

/// The model's mean of B/K never falls below this.
constexpr double leastShare = 0.001;

struct StockDraw {
    Production production;
    double processError = 0;
    /// τ and q, for each index of the design.
    std::vector<double> indexErrors;
    std::vector<double> catchabilities;
    /// At the start of each year, and of the year after the last catch.
    std::vector<double> biomass;

    double initialFraction() const { return biomass.front() / production.k; }
};

/// The posterior density of a design. With P = B/K,
///
///     ln P₁ ~ N(ln start share, σ), or from its prior if the share is not set
///     ln P' ~ N(ln max(P + (r/p)·P·(1 − P^p) − C/K, 0.001), σ)
///     ln Iᵢ ~ N(ln(qᵢ·K·P), τᵢ), with ln P on the line from its year's start to the next
///
/// A path on which a catch exceeds the stock has no weight: the floor would otherwise let an empty
/// sea yield any catch, and with q free that fits any index without a trend.
///
/// A point holds ln r, ln(r·K), ln σ, each ln τ, and ln P in each year with a catch and the next.
/// The data fix r·K far better than K. Each ln q is integrated out.
class StateSpaceModel {
public:
    explicit StateSpaceModel(const StateSpaceDesign& design);

    /// It refers to this model.
    TargetDensity target() const;
    /// Each q is drawn, given the point, by the random numbers of this draw's number.
    StockDraw drawAt(std::span<const double> point, std::uint32_t number) const;

private:
    /// One value of an index, part of the way from one year's start to the next.
    struct IndexValue {
        int index = 0;
        int step = 0;
        int nextStep = 0; ///< the same, for a value at the start of its year
        double part = 0;
        double logValue = 0;

        double logShareIn(std::span<const double> logShares) const {
            return logShares[step] + part * (logShares[nextStep] - logShares[step]);
        }
    };
    /// Of ln(I / B) over an index's years.
    struct Gaps {
        double mean = 0;
        double squares = 0; ///< about that mean
    };

    Production productionAt(std::span<const double> point) const;
    /// A draw of an index's q, given the point and a standard normal.
    double catchabilityAt(std::span<const double> point, int index, double normal) const;
    Gaps gapsOf(int index, std::span<const double> point) const;
    double logDensity(std::span<const double> point) const;
    double logPrior(std::span<const double> point) const;
    /// Of one index and its τ.
    double logLikelihood(std::span<const double> point, int index) const;
    double logDensityWithoutProcess(std::span<const double> point) const;
    /// The sum of the squared process errors of these steps.
    double processSquares(const Production& production, std::span<const double> logShares,
                          int first, int last) const;
    std::vector<double> start(std::span<const double> normals) const;
    void followIndices(std::vector<double>& point) const;
    void moveIndexErrors(MarkovChain& chain) const;
    void moveWithResidualsHeld(MarkovChain& chain) const;
    void moveShares(MarkovChain& chain) const;
    void moveWithErrorsHeld(MarkovChain& chain) const;
    void moveWithShapeHeld(MarkovChain& chain) const;
    /// The mean of ln P in a year, given the shares before it. Minus infinity if the catch is too
    /// much.
    double expected(const Production& production, std::span<const double> logShares,
                    int step) const;

    const StateSpaceDesign& design_;
    int firstShare_;
    int shareCount_;
    /// The first share that has process error: 1 where the start has a prior of its own.
    int firstNoisy_;
    std::vector<std::vector<IndexValue>> valuesByYear_;
    std::vector<std::vector<IndexValue>> valuesByIndex_;
};

} // namespace pesca::surplus
