#pragma once

#include "core/statistics/summaries.h"
#include "core/tradeoff/scenario.h"

namespace pesca::tradeoff {

/// Whether the decision starts from the fit's stock, as simulations do.
bool startsFromFit(const Scenario& scenario);

/// What the fit says of the present season. Throws InputError if its draws are stale.
struct PresentStock {
    explicit PresentStock(const Scenario& scenario);

    /// Of the true total biomass.
    Spread totalT;
    /// The survey as observed or, before there is one, the median expected. What it does not give
    /// has the fit's median proportions.
    State<double> surveyed{};
    bool isSurveyed = false;
    /// The survey is outside the central 90% of its prediction.
    bool isSurprising = false;
    /// It is so low that the fit may be taking a real crash for a failed cruise.
    bool isAlarming = false;
};

/// Student's t on 4 degrees of freedom, by which the log of a survey errs.
double surveyErrorQuantile(double probability);

} // namespace pesca::tradeoff
