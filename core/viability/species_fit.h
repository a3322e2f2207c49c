#pragma once

#include "core/statistics/least_squares.h"
#include "core/viability/hindcast.h"

namespace pesca::viability {

/// The fit of one species' parameters: R, κ and α for the prey, and L and β for the predator. The
/// criterion is a sum over the species, which share no parameter, so each is fitted alone.
class SpeciesFit {
public:
    /// The scenario has some transitions. The bound on κ is never below its own.
    SpeciesFit(const Scenario& scenario, Species species);

    int parameterCount() const { return int(lower_.size()); }

    /// ln of each next biomass, as observed.
    Numbers observed() const;
    /// The model with this species' parameters at their best for these logarithms, starting from
    /// its own values and from others. Empty if no search converged.
    std::optional<Parameters> solve(const Numbers& logBiomasses, const Parameters& model,
                                    const Job& job) const;

    /// A parameter is at a bound that means nothing: any but a zero, or the largest κ.
    bool isAtSearchBound(const Parameters& model) const;

    /// The largest κ tried. A fit that ends there has found no sign of crowding.
    double mostKappa() const { return mostKappa_; }

private:
    /// The parameters scaled to about 1: (R, ȳ/κ, α·z̄) or (L, β·ȳ).
    std::vector<double> scaled(const Parameters& model) const;
    Parameters withScaled(Parameters model, std::span<const double> x) const;
    Numbers predicted(const Numbers& x) const;

    Species species_;
    std::vector<Transition> transitions_;
    Tonnes typical_;
    double mostKappa_ = 0;
    std::vector<double> lower_;
    std::vector<double> upper_;
};

} // namespace pesca::viability
