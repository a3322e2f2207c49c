#pragma once

#include "core/common/job.h"

#include <functional>
#include <span>
#include <vector>

namespace pesca {

enum class Algorithm {
    NelderMead, ///< no gradient; tolerates kinks
    Subplex,    ///< no gradient; tolerates noise
    Bobyqa,     ///< no gradient; smooth objectives
    Cobyla,     ///< no gradient; takes constraints
    Direct,     ///< global; needs finite bounds
    Slsqp,      ///< gradient; takes constraints; cubic in the number of variables
};

/// Returns the value at x, and fills the gradient unless it is empty.
using ScalarFunction = std::function<double(std::span<const double> x, std::span<double> gradient)>;

/// Scale the variables and the objective to about 1: NLopt's stopping tests assume it.
struct Minimization {
    Algorithm algorithm = Algorithm::NelderMead;
    ScalarFunction objective;
    std::vector<double> start;
    std::vector<double> lower; ///< empty for no bound
    std::vector<double> upper;
    std::vector<ScalarFunction> constraints; ///< each must end at or below zero
    double firstStep = 0.1;                  ///< for the algorithms without a gradient
    double stepTolerance = 1e-8;             ///< absolute
    double valueTolerance = 0;               ///< relative
    double constraintTolerance = 1e-8;
    int maxEvaluations = 10'000;
};

struct Minimum {
    std::vector<double> x;
    double value = 0;
    /// A tolerance or the limit of rounding was reached, at a finite value that meets the
    /// constraints. Running out of evaluations is not convergence.
    bool converged = false;
};

/// Runs NLopt. Exceptions from the callbacks, and Cancelled, reach the caller unchanged.
Minimum minimize(const Minimization& problem, const Job& job = {});

} // namespace pesca
