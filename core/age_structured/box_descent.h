#pragma once

#include "core/common/optimizer.h"

namespace pesca::age_structured {

struct BoxProblem {
    ScalarFunction objective; ///< always asked for its gradient
    std::vector<double> lower;
    std::vector<double> upper;
    /// For each variable, the slope that counts as none.
    std::vector<double> flatSlope;
    /// Where rounding hides the fall of the objective, a step is judged by the slope alone.
    bool trustsSlopes = false;
};

/// Moves x downhill within the bounds, by projected L-BFGS, until every slope is flat or rounding
/// hides the way.
///
/// NLopt's L-BFGS cannot stop on the slope, and is slower on a plan in pulses, which has most years
/// at a bound.
void descend(const BoxProblem& problem, std::vector<double>& x, const Job& job);

} // namespace pesca::age_structured
