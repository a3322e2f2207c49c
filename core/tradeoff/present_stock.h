#pragma once

#include "core/tradeoff/scenario.h"

namespace pesca::tradeoff {

/// Whether the decision starts from the fit's stock, as simulations do.
bool startsFromFit(const Scenario& scenario);

/// The stock that this season's quotas refer to.
struct PresentStock {
    /// The survey as observed or, before there is one, the median expected. What it does not give
    /// has the fit's median proportions.
    State<double> surveyed{};
    bool isSurveyed = true;
    /// The survey is outside the central 90% of its prediction.
    bool isSurprising = false;
    /// It is so low that the fit may be taking a real crash for a failed cruise.
    bool isAlarming = false;
};

/// What the fit says of it. Throws InputError if its draws are stale.
PresentStock presentStockOfFit(const Scenario& scenario);

/// Student's t on 4 degrees of freedom, by which the log of a survey errs.
double surveyErrorQuantile(double probability);

} // namespace pesca::tradeoff
