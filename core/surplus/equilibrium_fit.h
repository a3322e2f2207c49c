#pragma once

#include "core/surplus/history.h"

#include <cmath>
#include <span>

namespace pesca::surplus {

/// A regression on effort f: CPUE = b + m·f (Schaefer), or ln CPUE = b + m·f (Fox).
struct EquilibriumCurve {
    Model model = Model::Schaefer;
    double slope = 0;
    double intercept = 0;

    double lineAt(double effort) const { return intercept + slope * effort; }
    double cpueAt(double effort) const;
    /// The top of the catch curve. Both are infinite unless CPUE falls with effort.
    double effortAtMsy() const;
    double msy() const { return hasMsy() ? effortAtMsy() * cpueAt(effortAtMsy()) : HUGE_VAL; }
    bool hasMsy() const { return std::isfinite(effortAtMsy()); }
};

struct EquilibriumFit {
    EquilibriumCurve curve;
    double rSquared = 0;
    /// These three cover the years in the fit. Residuals are on the scale of the regression.
    std::vector<int> years;
    std::vector<double> effort;
    std::vector<double> residuals;
};

/// Least squares. The efforts are not all the same.
EquilibriumCurve regress(Model model, std::span<const double> effort,
                         std::span<const double> response);

/// For Schaefer's or Fox's model. Throws Unfittable for too few years, or a single effort.
EquilibriumFit fitEquilibrium(const History& history, Model model);

} // namespace pesca::surplus
