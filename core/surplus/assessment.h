#pragma once

#include "core/surplus/estimates.h"
#include "core/surplus/state_space.h"

namespace pesca::surplus {

/// A fit that explains less of the variation in CPUE is a poor one.
constexpr double poorRSquared = 0.3;
constexpr std::size_t enoughYears = 10;

/// A scenario's model fitted by its method, with the uncertainty and the quota that follow.
struct Assessment {
    Scenario scenario;
    History history;
    /// Only that of the method is set.
    std::optional<EquilibriumFit> equilibrium;
    std::optional<DynamicFit> dynamic;
    PosteriorPointer posterior;
    std::vector<LeftOutValues> leftOut;

    /// The years whose CPUE or indices were fitted.
    std::vector<int> fittedYears;
    /// Of an equilibrium fit, or a dynamic one that converged.
    std::optional<double> rSquared;
    bool hasRuns = false; ///< in its residuals
    /// CPUE rises with effort, and the fit has no account of why.
    bool cpueRises = false;
    /// Only those that the data give. The quota is MSY·(1 − predator share).
    Estimates estimates;

    /// Of the bootstrap. Those that failed to converge are left out.
    int replicates = 0;
    int failed = 0;
    int withoutMsy = 0;
    /// The replicates of a dynamic fit, or the draws of a posterior.
    std::vector<DynamicEstimate> stocks;

    /// Among the years whose catch an equilibrium or a dynamic fit used.
    std::vector<int> yearsAboveQuota;
    int yearsWithCatch = 0;
    /// A second opinion on an equilibrium fit, where the dynamic method gives one.
    std::optional<double> dynamicMsy;

    /// False where the data give none, or the fit did not converge or stopped at a bound.
    bool hasMsy() const { return estimates.contains(Estimated::Msy); }
    double operator[](Estimated quantity) const { return estimates.at(quantity).value; }
    /// The data lie on the curve but for rounding, so they give no interval and no probability.
    bool isExact() const { return rSquared > 1 - 1e-6; }
    bool isFitted(int year) const { return std::ranges::binary_search(fittedYears, year); }
    /// Among the years in the fit.
    double highestEffort() const;
    /// The yearly catch that a constant effort would settle to. Not for a posterior.
    double sustainableCatch(double effort) const;
    /// The CPUE that the fit gives for a year, if it gives one.
    std::optional<double> fittedCpue(const Observation& year) const;
};

/// Each draw, with the catchability of the first index.
std::vector<DynamicEstimate> stocksOf(const Posterior& posterior);

/// Throws InputError where the data cannot be fitted.
Assessment assess(const Scenario& scenario, const Job& job = {});
/// The equilibrium method knows no biomass, so the dynamic one stands in for it.
Assessment assessBiomass(Scenario scenario, const Job& job = {});

/// One model by one method. It has its assessment, or the reason why it could not be fitted.
struct ComparedFit {
    Model model = Model::Schaefer;
    Method method = Method::Equilibrium;
    std::optional<Assessment> assessment;
    Unfittable::Reason failure;
};

/// Every model by every method that takes it. Throws InputError if nothing can be fitted.
std::vector<ComparedFit> compareMethods(const Scenario& scenario, const Job& job = {});

} // namespace pesca::surplus
