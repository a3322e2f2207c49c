#include "core/statistics/least_squares.h"

#include "core/common/optimizer.h"
#include "core/statistics/root.h"

#include <Eigen/LU>
#include <Eigen/QR>
#include <unsupported/Eigen/SpecialFunctions>

namespace pesca {
namespace {

using Matrix = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
using Vector = Eigen::VectorXd;

Vector vectorOf(std::span<const double> values) {
    return Eigen::Map<const Vector>(values.data(), std::ssize(values));
}

Matrix matrixOf(const NumberTable& table) {
    return Eigen::Map<const Matrix>(table.data(), table.rows(), table.columns());
}

NumberTable tableOf(const Matrix& matrix) {
    return {int(matrix.cols()), {matrix.data(), matrix.data() + matrix.size()}};
}

Numbers numbersOf(const Vector& vector) {
    return {vector.begin(), vector.end()};
}

Numbers moved(Numbers point, std::size_t index, double step) {
    point[index] += step;
    return point;
}

// A row per observation, by central differences.
Matrix jacobian(const CurveModel& model, const Numbers& point, Eigen::Index rows) {
    constexpr double step = 1e-6;
    Matrix slopes(rows, point.size());
    for (Eigen::Index index = 0; index < slopes.cols(); ++index)
        slopes.col(index) = vectorOf(model.predict(moved(point, index, step))) -
                            vectorOf(model.predict(moved(point, index, -step)));
    return slopes / (2 * step);
}

// A fit with these residuals, whose predictions move with its coefficients as the design says.
// Without coefficients, they and the residuals are solved for.
std::optional<Regression> regression(Matrix design, const Vector& observed, Regression fit = {}) {
    // Columns of unit length keep the test of rank apart from the units of the data.
    const Vector scale = design.colwise().norm().cwiseInverse();
    design *= scale.asDiagonal();
    if (design.cols() == 0 || !design.allFinite())
        return {};
    Eigen::ColPivHouseholderQR<Matrix> factors(design);
    if (factors.setThreshold(1e-7).rank() < design.cols())
        return {};
    if (fit.coefficients.empty()) {
        const Vector solution = factors.solve(observed);
        fit.coefficients = numbersOf(solution.cwiseProduct(scale));
        fit.residuals = numbersOf(observed - design.lazyProduct(solution));
    }
    const double squares = vectorOf(fit.residuals).squaredNorm();
    if (!std::isfinite(squares))
        return {};
    const double total = (observed.array() - observed.mean()).square().sum();
    fit.rSquared =
        varies({observed.data(), std::size_t(observed.size())}) ? 1 - squares / total : 1;
    fit.degreesOfFreedom = int(design.rows() - design.cols());
    fit.sigma = fit.degreesOfFreedom > 0 ? std::sqrt(squares / fit.degreesOfFreedom) : 0;
    const Matrix information = design.transpose().lazyProduct(design);
    fit.covariance = tableOf(fit.sigma * fit.sigma * scale.asDiagonal() *
                             Matrix(information.inverse()) * scale.asDiagonal());
    return fit;
}

Fitted withVariance(const Regression& fit, const std::function<double(const Numbers&)>& function,
                    double variance) {
    const double value = function(fit.coefficients);
    if (fit.degreesOfFreedom == 0 || fit.isExact())
        return {value};
    Vector gradient(fit.coefficients.size());
    for (int index = 0; index < gradient.size(); ++index) {
        const double step = 1e-4 * std::sqrt(fit.covariance.at(index, index));
        const double change = function(moved(fit.coefficients, index, step)) -
                              function(moved(fit.coefficients, index, -step));
        gradient[index] = step > 0 ? change / (2 * step) : 0;
    }
    variance += gradient.dot(matrixOf(fit.covariance).lazyProduct(gradient));
    const double margin =
        studentCritical(fit.degreesOfFreedom) * std::sqrt(std::max(variance, 0.0));
    if (!std::isfinite(margin))
        return {value};
    return {value, Interval{value - margin, value + margin}};
}

// Whether a step down the slope, held within the bounds, would go nowhere.
bool isStationary(const Minimization& problem, const Numbers& point) {
    constexpr double flat = 1e-5;
    Numbers slope(point.size());
    problem.objective(point, slope);
    Vector next = vectorOf(point) - vectorOf(slope);
    if (!problem.lower.empty())
        next = next.cwiseMax(vectorOf(problem.lower)).cwiseMin(vectorOf(problem.upper));
    return (next - vectorOf(point)).norm() < flat;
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

std::optional<double> Regression::widenForRuns() {
    const double runs = autocorrelation(residuals);
    if (degreesOfFreedom == 0 || isExact() || !(runs > 2 / std::sqrt(residuals.size())))
        return {};
    covariance = tableOf(matrixOf(covariance) * ((1 + runs) / (1 - runs)));
    return runs;
}

double studentCritical(int degreesOfFreedom) {
    // P(|T| > t) is the incomplete beta function I(ν/2, 1/2) at ν/(ν + t²).
    const double nu = degreesOfFreedom;
    return lastWhere(
        [&](double t) { return Eigen::numext::betainc(nu / 2, 0.5, nu / (nu + t * t)) > 0.05; },
        1.9, 13, 1e-12);
}

std::optional<Regression> fitLinear(const NumberTable& predictors, const Numbers& y) {
    return regression(matrixOf(predictors), vectorOf(y));
}

std::optional<CurveSolution> solveCurve(const CurveModel& model, const Numbers& y, const Job& job) {
    const Vector observed = vectorOf(y);
    const auto meanSquare = [&](std::span<const double> x, std::span<double> gradient) {
        const Numbers point(x.begin(), x.end());
        const Vector errors = (vectorOf(model.predict(point)) - observed) / double(y.size());
        if (!gradient.empty())
            Vector::Map(gradient.data(), std::ssize(gradient)) =
                2 * jacobian(model, point, errors.size()).transpose().lazyProduct(errors);
        return errors.squaredNorm() * double(y.size());
    };
    Minimization problem{.algorithm = Algorithm::Slsqp,
                         .objective = meanSquare,
                         .start = model.start,
                         .lower = model.lower,
                         .upper = model.upper,
                         .stepTolerance = 1e-12,
                         .maxEvaluations = 500};
    Minimum found = minimize(problem, job);
    // SLSQP may give up, or claim success, where the slope is steep.
    if (!found.converged || !isStationary(problem, found.x)) {
        problem.algorithm = Algorithm::Subplex;
        problem.start = found.x;
        problem.maxEvaluations = 20'000;
        found = minimize(problem, job);
    }
    return found.converged ? std::optional(CurveSolution{found.x, found.value}) : std::nullopt;
}

std::optional<Regression> fitCurve(const CurveModel& model, const Numbers& y, const Job& job) {
    const auto solved = solveCurve(model, y, job);
    if (!solved)
        return {};
    const Numbers& best = solved->coefficients;
    return regression(jacobian(model, best, std::ssize(y)), vectorOf(y),
                      {.coefficients = best,
                       .residuals = numbersOf(vectorOf(y) - vectorOf(model.predict(best)))});
}

double normalQuantile(double probability) {
    return Eigen::numext::ndtri(probability);
}

} // namespace pesca
