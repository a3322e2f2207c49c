#pragma once

#include "core/viability/scenario.h"

/// The model against the observed years.
namespace pesca::viability {

/// Log errors with a smaller standard deviation are only rounding.
constexpr double roundingSigma = 1e-5;

/// What is known of one species from a year to the next.
struct Transition {
    std::size_t row = 0; ///< of the first of the two years
    Tonnes state;
    double catchT = 0;
    double nextBiomassT = 0;
};

/// From consecutive years that have the values needed.
std::vector<Transition> transitionsOf(const Observations& data, Species species);

/// ln(observed / predicted) for each transition. Empty if a prediction is not above zero.
std::optional<std::vector<double>> logErrors(const Parameters& model, Species species,
                                             const std::vector<Transition>& transitions);

/// Biomasses by row of the observations, never negative.
struct Hindcast {
    /// Each from the observed year before it.
    BySpecies<Series> yearAhead;
    /// From the first year on, under the observed efforts. It starts again after a gap.
    BySpecies<Series> simulated;
    /// The sum of squared log errors of yearAhead. Empty if one of those is zero, or there is none.
    BySpecies<std::optional<double>> squaredErrors;

    /// What the fit minimises.
    std::optional<double> criterion() const;
};

Hindcast hindcast(const Parameters& model, const Observations& data);

} // namespace pesca::viability
