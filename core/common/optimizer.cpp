#include "core/common/optimizer.h"

#include <nlopt.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>

namespace pesca {
namespace {

// In the order of Algorithm.
constexpr std::array nloptAlgorithms{NLOPT_LN_NELDERMEAD, NLOPT_LN_SBPLX,    NLOPT_LN_BOBYQA,
                                     NLOPT_LN_COBYLA,     NLOPT_GN_DIRECT_L, NLOPT_LD_SLSQP};

struct Callback {
    const ScalarFunction* function;
    const Job* job;
    nlopt_opt optimizer;
    std::exception_ptr* error;
};

// An exception must not cross NLopt's C frames, so it is kept and rethrown afterwards.
double evaluateCallback(unsigned size, const double* x, double* gradient, void* data) {
    const auto& callback = *static_cast<Callback*>(data);
    try {
        callback.job->throwIfCancelled();
        const double value =
            (*callback.function)({x, size}, {gradient, gradient != nullptr ? size : 0});
        return std::isnan(value) ? HUGE_VAL : value;
    } catch (...) {
        *callback.error = std::current_exception();
        nlopt_force_stop(callback.optimizer);
        return HUGE_VAL;
    }
}

} // namespace

Minimum minimize(const Minimization& problem, const Job& job) {
    Minimum result{.x = problem.start, .value = HUGE_VAL};
    const std::unique_ptr<nlopt_opt_s, decltype(&nlopt_destroy)> owner(
        nlopt_create(nloptAlgorithms[std::size_t(problem.algorithm)], unsigned(result.x.size())),
        nlopt_destroy);
    nlopt_opt optimizer = owner.get();
    if (optimizer == nullptr)
        throw std::bad_alloc();

    for (std::size_t i = 0; i < problem.lower.size(); ++i)
        result.x[i] = std::max(result.x[i], problem.lower[i]);
    for (std::size_t i = 0; i < problem.upper.size(); ++i)
        result.x[i] = std::min(result.x[i], problem.upper[i]);
    if (!problem.lower.empty())
        nlopt_set_lower_bounds(optimizer, problem.lower.data());
    if (!problem.upper.empty())
        nlopt_set_upper_bounds(optimizer, problem.upper.data());

    std::exception_ptr error;
    std::vector<Callback> callbacks{{&problem.objective, &job, optimizer, &error}};
    for (const ScalarFunction& constraint : problem.constraints)
        callbacks.push_back({&constraint, &job, optimizer, &error});
    nlopt_set_min_objective(optimizer, evaluateCallback, callbacks.data());
    for (std::size_t i = 1; i < callbacks.size(); ++i)
        nlopt_add_inequality_constraint(optimizer, evaluateCallback, &callbacks[i],
                                        problem.constraintTolerance);
    nlopt_set_initial_step1(optimizer, problem.firstStep);
    nlopt_set_xtol_abs1(optimizer, problem.stepTolerance);
    nlopt_set_ftol_rel(optimizer, problem.valueTolerance);
    nlopt_set_maxeval(optimizer, problem.maxEvaluations);
    nlopt_srand(1);

    const nlopt_result status = nlopt_optimize(optimizer, result.x.data(), &result.value);
    if (error)
        std::rethrow_exception(error);
    const bool stopped = status == NLOPT_ROUNDOFF_LIMITED ||
                         (status >= NLOPT_SUCCESS && status <= NLOPT_XTOL_REACHED);
    result.converged = stopped && std::isfinite(result.value) &&
                       std::ranges::all_of(problem.constraints, [&](const ScalarFunction& bound) {
                           return bound(result.x, {}) <= 10 * problem.constraintTolerance;
                       });
    return result;
}

} // namespace pesca
