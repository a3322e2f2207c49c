#pragma once

#include "core/common/job.h"
#include "core/viability/hindcast.h"

namespace pesca::viability {

/// The fewest pairs of consecutive years that each species needs.
constexpr int leastTransitions = 5;

/// The five parameters, and the two largest catches that follow from them.
enum class Quantity {
    PreyGrowth,
    Kappa,
    Predation,
    PredatorGrowth,
    Conversion,
    LargestPreyCatch,
    LargestPredatorCatch
};

/// How far the series determines a quantity.
enum class EstimateStatus {
    Estimated,
    AtZero,     ///< α, β or L: the model does best without it, and the other estimates stand
    NoCrowding, ///< κ at its largest, and the others stand too
    AtBound,    ///< a parameter of its species stopped at a bound that is only the search's
    NotConverged,
};

struct FittedQuantity {
    Quantity quantity = Quantity::PreyGrowth;
    double inScenario = 0;
    double fitted = 0;
    /// The central 95% of the resamples.
    Interval interval;
    std::vector<double> resamples;
    EstimateStatus status = EstimateStatus::NotConverged;

    bool hasValue() const { return status == EstimateStatus::Estimated; }
};

struct Fit {
    /// Without it, only what concerns the scenario's own parameters is filled.
    bool converged = false;
    Parameters model;
    Hindcast hindcast;
    /// Under the scenario's own parameters.
    Hindcast scenarioHindcast;
    /// The standard deviation of the log errors, corrected for the parameters fitted.
    BySpecies<double> sigma;
    /// In the order of Quantity.
    std::vector<FittedQuantity> quantities;
    /// The bound on κ. A value there means only that no crowding was found.
    double mostKappa = 0;
    /// Resamples that did not converge, and are left out.
    int failedResamples = 0;

    /// The series follows the model but for rounding, so the intervals mean nothing.
    bool isExact() const { return std::max(sigma.prey, sigma.predator) < roundingSigma; }
    /// It converged, and no bound of the search stopped it.
    bool isDetermined() const;
    bool hasInterval(const FittedQuantity& one) const {
        return !isExact() && one.status < EstimateStatus::AtBound;
    }
    const FittedQuantity& operator[](Quantity quantity) const {
        return quantities[std::size_t(quantity)];
    }
};

/// The message for a series that is too short.
std::optional<QString> whyNotFittable(const Scenario& scenario);

/// Minimises the squared log errors of one-year-ahead biomasses under the observed efforts, with
/// intervals from a residual bootstrap. Throws InputError for too few years.
Fit fitParameters(const Scenario& scenario, const Job& job = {});

/// The scenario with the fitted parameters, and a source that says where they came from. Throws
/// InputError for a fit that did not converge.
Scenario withFit(Scenario scenario, const Fit& fit);

} // namespace pesca::viability
