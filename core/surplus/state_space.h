#pragma once

#include "core/statistics/samples.h"
#include "core/surplus/state_space_model.h"

/// Bayesian surplus production, with process error and any number of indices.
namespace pesca::surplus {

struct Posterior {
    StateSpaceDesign design;
    Convergence convergence;
    /// Empty unless the chains converged. All below need them.
    std::vector<StockDraw> draws;

    /// ln(observed / fitted) in each year of each index, as the mean over the draws.
    std::vector<std::vector<double>> residuals;

    bool converged() const { return !draws.empty(); }

    using Quantity = std::function<double(const StockDraw&)>;
    auto valuesOf(const Quantity& quantity) const { return transformed(draws, quantity); }
    Spread spreadOf(const Quantity& quantity) const { return spreadOver(draws, quantity); }
    Spread msy() const {
        return spreadOf([](const StockDraw& draw) { return draw.production.msy(); });
    }
};
using PosteriorPointer = std::shared_ptr<const Posterior>;

PosteriorPointer samplePosterior(const StateSpaceDesign& design, const Job& job = {});
/// The same, but the last few are remembered, so that the studies of one scenario sample once.
PosteriorPointer cachedPosterior(const StateSpaceDesign& design, const Job& job);

} // namespace pesca::surplus
