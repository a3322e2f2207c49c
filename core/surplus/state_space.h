#pragma once

#include "core/statistics/metropolis.h"
#include "core/surplus/production.h"
#include "core/surplus/state_space_design.h"

/// Bayesian surplus production, with process error and any number of indices.
namespace pesca::surplus {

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

struct Posterior {
    StateSpaceDesign design;
    Convergence convergence;
    /// Empty unless the chains converged. All below need them.
    std::vector<StockDraw> draws;

    /// ln(observed / fitted) in each year of each index, as the mean over the draws.
    std::vector<std::vector<double>> residuals;

    bool converged() const { return !draws.empty(); }

    using Quantity = std::function<double(const StockDraw&)>;
    std::vector<double> valuesOf(const Quantity& quantity) const;
    Spread spreadOf(const Quantity& quantity) const;
    Spread msy() const;
};
using PosteriorPointer = std::shared_ptr<const Posterior>;

PosteriorPointer samplePosterior(const StateSpaceDesign& design, const Job& job = {});
/// The same, but the last few are remembered, so that the studies of one scenario sample once.
PosteriorPointer cachedPosterior(const StateSpaceDesign& design, const Job& job);

} // namespace pesca::surplus
