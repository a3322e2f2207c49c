#pragma once

#include "core/statistics/least_squares.h"
#include "core/tradeoff/scenario.h"

/// Ford's line: the weight a season later is α + ρ times today's.
namespace pesca::calibration {

/// Of the model's juveniles, which are 6 to 12 months old.
constexpr double juvenileAgeYears = 0.75;

/// L = L∞·(1 − exp(−K·(age − t₀))) in cm, and weight = a·L^b in g.
struct VonBertalanffy {
    double lInfinityCm = 0;
    double kPerYear = 0;
    double t0Years = 0;
    double weightA = 0;
    double weightB = 3;
    /// The line runs through the ages 0.75, 1.25 … up to this one.
    double oldestAgeYears = 3.75;

    double weightG(double ageYears) const;
};

struct WeightAtAge {
    double ageYears = 0;
    double weightG = 0;
};

struct GrowthFit {
    QString source;
    std::optional<VonBertalanffy> curve; ///< if the weights came from one
    /// The mean weight of each age, in order.
    std::vector<WeightAtAge> weights;
    /// Its coefficients are α over the largest weight, and ρ. A sample is fitted as a curve of
    /// ln weight on age, with ln of the first age's weight as a third; there the residuals are of
    /// ln weight. A curve's exact weights are regressed each on the one before.
    Regression regression;
    double largestWeightG = 1;
    /// A curve's weights are no sample, so they give no intervals.
    Fitted alphaG;
    Fitted rho;
    /// If the ages reach that young.
    std::optional<double> juvenileWeightG;
    QStringList warnings;
    /// Why it must not be applied; empty if it may be.
    QString obstacle;
    /// False where the search stopped at a bound, which leaves α and ρ unknown.
    bool isDetermined = true;

    /// On the fitted curve.
    Fitted weightAt(double ageYears) const;
};

/// Completes a fit that holds its weights, whose ages need not be a season apart. Both throw
/// InputError where the data allow no fit.
GrowthFit fitFordLine(GrowthFit fit, const Job& job = {});
GrowthFit fitGrowth(const VonBertalanffy& curve, const Job& job = {});

/// What a juvenile weighs a year later, where Q is 1.
double adultWeightG(const tradeoff::Growth& growth);

/// The scenario with the estimates and their source. Throws InputError with the fit's obstacle.
tradeoff::Scenario withGrowth(tradeoff::Scenario scenario, const GrowthFit& fit);

} // namespace pesca::calibration
