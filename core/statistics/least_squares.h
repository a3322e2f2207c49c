#pragma once

#include "core/common/job.h"
#include "core/statistics/summaries.h"

#include "core/common/number_table.h"
#include <optional>

namespace pesca {

/// An estimate with its 95% confidence interval, where the data give one.
struct Fitted {
    double value = 0;
    std::optional<Interval> interval;

    /// Carries the estimate and its interval through a monotone function.
    Fitted mapped(const std::function<double(double)>& function) const;
};

using Numbers = std::vector<double>;

/// A least-squares fit, with intervals from Student's t.
struct Regression {
    Numbers coefficients;
    NumberTable covariance;
    Numbers residuals;
    int degreesOfFreedom = 0;
    double sigma = 0; ///< the residual standard deviation, on those degrees of freedom
    double rSquared = 0;

    /// The data lie on the curve but for rounding, so they have no scatter to give an interval.
    bool isExact() const { return rSquared > 1 - 1e-9; }
    Fitted coefficient(int index) const;
    /// A smooth function of the coefficients, by the delta method: exact where it is linear.
    Fitted estimate(const std::function<double(const Numbers&)>& function) const;
    /// The same for one new observation, whose own error widens the interval.
    Fitted prediction(const std::function<double(const Numbers&)>& function) const;
    /// Residuals that come in runs are worth fewer observations. If the correlation r of each with
    /// the next is too strong to be chance (above 2/√n), the covariance grows by (1 + r) / (1 − r),
    /// and r is returned.
    std::optional<double> widenForRuns();
};

/// Fits y on the rows of predictors. Empty if the data do not determine every coefficient.
std::optional<Regression> fitLinear(const NumberTable& predictors, const Numbers& y);

struct CurveModel {
    /// The expected y, for coefficients scaled to about 1.
    std::function<Numbers(const Numbers&)> predict;
    Numbers start;
    Numbers lower;
    Numbers upper;
};

struct CurveSolution {
    Numbers coefficients;
    double squares = 0; ///< the mean squared residual
};

/// Nonlinear least squares within the bounds. Empty if the search does not converge.
std::optional<CurveSolution> solveCurve(const CurveModel& model, const Numbers& y,
                                        const Job& job = {});
/// The same, with the covariance of the model linearised there. Also empty if the data do not
/// determine every coefficient.
std::optional<Regression> fitCurve(const CurveModel& model, const Numbers& y, const Job& job = {});

/// The value that Student's t exceeds with probability 0.025.
double studentCritical(int degreesOfFreedom);

} // namespace pesca
