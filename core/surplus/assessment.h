#pragma once

#include "core/surplus/bootstrap.h"

namespace pesca::surplus {

/// A fit that explains less of the variation in CPUE is a poor one.
constexpr double poorRSquared = 0.3;

/// A scenario's model fitted by its method, with the uncertainty and the quota that follow.
struct Assessment {
    Scenario scenario;
    History history;
    std::variant<EquilibriumFit, DynamicFit> fit;
    /// CPUE rises with effort, and the fit has no account of why.
    bool cpueRises = false;
    /// None where the data give no MSY, or the fit did not converge or stopped at a bound. The
    /// members below are then empty.
    std::optional<Optimum> optimum;
    Bootstrap uncertainty;
    /// MSY·(1 − predator share).
    std::optional<double> quota;
    /// Among the years whose catch the fit used.
    std::vector<int> yearsAboveQuota;
    int yearsWithCatch = 0;
    /// A second opinion on an equilibrium fit, where the dynamic method gives one.
    std::optional<double> dynamicMsy;

    /// Null for the other method.
    const EquilibriumFit* equilibrium() const { return std::get_if<EquilibriumFit>(&fit); }
    const DynamicFit* dynamic() const { return std::get_if<DynamicFit>(&fit); }

    /// The data lie on the curve but for rounding, so they give no interval and no probability.
    bool isExact() const { return rSquared() > 1 - 1e-6; }
    /// The years whose CPUE was fitted.
    const std::vector<int>& fittedYears() const;
    const std::vector<double>& residuals() const;
    double rSquared() const;
    /// Among the years in the fit.
    double highestEffort() const;
    /// The yearly catch that a constant effort would settle to.
    double sustainableCatch(double effort) const;
    /// The CPUE that the fit gives for a year, if it gives one.
    std::optional<double> fittedCpue(const Observation& year) const;
};

/// Throws InputError where the data cannot be fitted.
/// The state-space method has a result of another shape: see state_space.h.
Assessment assess(const Scenario& scenario, const Job& job = {});

/// The same by the dynamic method, for the studies of biomass.
Assessment assessBiomass(Scenario scenario, const Job& job = {});

} // namespace pesca::surplus
