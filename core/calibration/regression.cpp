#include "core/calibration/regression.h"

#include "core/common/optimizer.h"

#include <Eigen/LU>
#include <Eigen/QR>
#include <unsupported/Eigen/SpecialFunctions>

#include <numeric>

namespace pesca::calibration {
namespace {

double sumOfSquares(const Numbers& values) {
    return std::inner_product(values.begin(), values.end(), values.begin(), 0.0);
}

Numbers difference(Numbers left, const Numbers& right) {
    std::ranges::transform(left, right, left.begin(), std::minus());
    return left;
}

double squaresAboutMean(const Numbers& values) {
    return sumOfSquares(difference(values, Numbers(values.size(), mean(values))));
}

Numbers moved(Numbers point, std::size_t index, double step) {
    point[index] += step;
    return point;
}

// A row per observation, by central differences.
std::vector<Numbers> jacobian(const CurveModel& model, const Numbers& point) {
    constexpr double step = 1e-6;
    std::vector<Numbers> rows;
    for (std::size_t index = 0; index < point.size(); ++index) {
        const Numbers change = difference(model.predict(moved(point, index, step)),
                                          model.predict(moved(point, index, -step)));
        rows.resize(change.size());
        for (std::size_t row = 0; row < change.size(); ++row)
            rows[row].push_back(change[row] / (2 * step));
    }
    return rows;
}

Fitted withVariance(const Regression& fit, const std::function<double(const Numbers&)>& function,
                    double variance) {
    const double value = function(fit.coefficients);
    if (fit.degreesOfFreedom == 0 || fit.isExact())
        return {value};
    Numbers gradient;
    for (std::size_t index = 0; index < fit.coefficients.size(); ++index) {
        const double step = 1e-4 * std::sqrt(fit.covariance[index][index]);
        const double change = function(moved(fit.coefficients, index, step)) -
                              function(moved(fit.coefficients, index, -step));
        gradient.push_back(step > 0 ? change / (2 * step) : 0);
    }
    for (std::size_t row = 0; row < gradient.size(); ++row)
        variance += gradient[row] * std::inner_product(gradient.begin(), gradient.end(),
                                                       fit.covariance[row].begin(), 0.0);
    const double margin = fit.t * std::sqrt(std::max(variance, 0.0));
    if (!std::isfinite(margin))
        return {value};
    return {value, Interval{value - margin, value + margin}};
}

} // namespace

Fitted Fitted::mapped(const std::function<double(double)>& function) const {
    if (!interval)
        return {function(value)};
    const double first = function(interval->low);
    const double second = function(interval->high);
    if (!std::isfinite(first) || !std::isfinite(second))
        return {function(value)};
    return {function(value), Interval{std::min(first, second), std::max(first, second)}};
}

Fitted Regression::coefficient(int index) const {
    return estimate([index](const Numbers& all) { return all[index]; });
}

Fitted Regression::estimate(const std::function<double(const Numbers&)>& function) const {
    return withVariance(*this, function, 0);
}

Fitted Regression::prediction(const std::function<double(const Numbers&)>& function) const {
    return withVariance(*this, function, sigma * sigma);
}

std::optional<double> Regression::clearAutocorrelation() const {
    if (degreesOfFreedom == 0 || isExact())
        return {};
    const double correlation =
        std::inner_product(residuals.begin() + 1, residuals.end(), residuals.begin(), 0.0) /
        sumOfSquares(residuals);
    return correlation > 2 / std::sqrt(residuals.size()) ? std::optional(correlation)
                                                         : std::nullopt;
}

double studentCritical(int degreesOfFreedom) {
    // P(|T| > t) is the incomplete beta function I(ν/2, 1/2) at ν/(ν + t²).
    const double nu = degreesOfFreedom;
    Interval bracket{1.9, 13};
    while (bracket.high - bracket.low > 1e-12) {
        const double t = std::midpoint(bracket.low, bracket.high);
        (Eigen::numext::betainc(nu / 2, 0.5, nu / (nu + t * t)) > 0.05 ? bracket.low
                                                                       : bracket.high) = t;
    }
    return bracket.low;
}

std::optional<Regression> fitLinear(const std::vector<Numbers>& predictors, const Numbers& y) {
    const auto count = Eigen::Index(y.size());
    const auto width = Eigen::Index(predictors.empty() ? 0 : predictors.front().size());
    if (width == 0 || count < width)
        return {};
    Eigen::MatrixXd design(count, width);
    for (Eigen::Index row = 0; row < count; ++row)
        design.row(row) = Eigen::Map<const Eigen::RowVectorXd>(predictors[row].data(), width);
    // Columns of unit length keep the test of rank apart from the units of the data.
    const Eigen::VectorXd scale = design.colwise().norm().cwiseInverse();
    design *= scale.asDiagonal();
    if (!design.allFinite())
        return {};
    Eigen::ColPivHouseholderQR<Eigen::MatrixXd> factors(design);
    if (factors.setThreshold(1e-7).rank() < width)
        return {};
    const Eigen::VectorXd observed = Eigen::Map<const Eigen::VectorXd>(y.data(), count);
    const Eigen::VectorXd solution = factors.solve(observed);
    const Eigen::VectorXd residuals = observed - design.lazyProduct(solution);
    if (!std::isfinite(residuals.squaredNorm()))
        return {};

    Regression fit{.residuals = Numbers(residuals.begin(), residuals.end()),
                   .degreesOfFreedom = int(count - width)};
    const double total = squaresAboutMean(y);
    fit.rSquared = total > 0 ? 1 - residuals.squaredNorm() / total : 1;
    if (fit.degreesOfFreedom > 0) {
        fit.sigma = std::sqrt(residuals.squaredNorm() / fit.degreesOfFreedom);
        fit.t = studentCritical(fit.degreesOfFreedom);
    }
    const Eigen::MatrixXd information = design.transpose().lazyProduct(design);
    const Eigen::MatrixXd inverse = information.inverse();
    for (Eigen::Index row = 0; row < width; ++row) {
        fit.coefficients.push_back(solution[row] * scale[row]);
        fit.covariance.emplace_back();
        for (Eigen::Index column = 0; column < width; ++column)
            fit.covariance.back().push_back(fit.sigma * fit.sigma * inverse(row, column) *
                                            scale[row] * scale[column]);
    }
    return fit;
}

std::optional<Regression> fitCurve(const CurveModel& model, const Numbers& y, const Job& job) {
    const double total = std::max(squaresAboutMean(y), 1e-300);
    const auto misfit = [&](const Numbers& point) {
        const double share = sumOfSquares(difference(y, model.predict(point))) / total;
        return std::isfinite(share) ? share : 1e300;
    };
    const Minimum found = minimize({.algorithm = Algorithm::Bobyqa,
                                    .objective =
                                        [&](std::span<const double> x, std::span<double>) {
                                            return misfit({x.begin(), x.end()});
                                        },
                                    .start = model.start,
                                    .lower = model.lower,
                                    .upper = model.upper,
                                    .stepTolerance = 1e-10},
                                   job);
    if (!found.converged)
        return {};
    const Numbers residuals = difference(y, model.predict(found.x));
    std::optional<Regression> fit = fitLinear(jacobian(model, found.x), residuals);
    if (!fit)
        return {};
    // At a bound the linearised fit moves on, and understates the scatter that is left.
    const double understated = sumOfSquares(fit->residuals) > 1e-12 * total
                                   ? sumOfSquares(residuals) / sumOfSquares(fit->residuals)
                                   : 1;
    fit->sigma *= std::sqrt(understated);
    for (Numbers& row : fit->covariance)
        std::ranges::transform(row, row.begin(), [&](double entry) { return entry * understated; });
    fit->coefficients = found.x;
    fit->residuals = residuals;
    fit->rSquared = 1 - found.value;
    return fit;
}

} // namespace pesca::calibration
