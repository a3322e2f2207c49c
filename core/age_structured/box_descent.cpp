#include "core/age_structured/box_descent.h"

#include <Eigen/Core>

#include <deque>

namespace pesca::age_structured {
namespace {

using Eigen::VectorXd;

constexpr std::size_t rememberedSteps = 5;
constexpr int mostTrialsInLine = 40;

struct Position {
    VectorXd x;
    VectorXd gradient;
    double value = 0;
};

struct Step {
    VectorXd move;
    VectorXd gradientChange;
};

class Descent {
public:
    Descent(const BoxProblem& problem, const VectorXd& start)
        : objective_(problem.objective), trustsSlopes_(problem.trustsSlopes),
          lower_(mapped(problem.lower)), upper_(mapped(problem.upper)),
          flatSlope_(mapped(problem.flatSlope)), here_{start.cwiseMax(lower_).cwiseMin(upper_),
                                                       start} {
        evaluate(here_);
        trial_ = best_ = here_;
    }

    static VectorXd mapped(const std::vector<double>& values) {
        return VectorXd::Map(values.data(), std::ssize(values));
    }
    const VectorXd& x() const { return here_.x; }

    bool isSteep() const {
        return std::isfinite(here_.value) &&
               (downhillMove().array().abs() > flatSlope_.array()).any();
    }

    /// False if not even the steepest way leads down.
    bool advance() {
        if (!searchAlong(direction())) {
            const bool wasSteepest = steps_.empty();
            steps_.clear();
            return !wasSteepest;
        }
        if (steps_.size() == rememberedSteps)
            steps_.pop_back();
        steps_.push_front({best_.x - here_.x, best_.gradient - here_.gradient});
        std::swap(here_, best_);
        return true;
    }

private:
    // The gradient, reversed and projected on the bounds.
    VectorXd downhillMove() const {
        return (-here_.gradient).cwiseMax(lower_ - here_.x).cwiseMin(upper_ - here_.x);
    }

    void evaluate(Position& at) const {
        at.value = objective_({at.x.data(), std::size_t(at.x.size())},
                              {at.gradient.data(), std::size_t(at.x.size())});
    }

    // The two-loop recursion, among the variables that no bound holds.
    VectorXd direction() const {
        // 1 where a step downhill moves the variable at all, and else 0.
        const VectorXd isFree = (downhillMove().array() != 0).cast<double>();
        VectorXd way = -here_.gradient.cwiseProduct(isFree);
        std::array<double, rememberedSteps> inverseCurvature{};
        std::array<double, rememberedSteps> along{};
        double scale = 0;
        for (std::size_t index = 0; index < steps_.size(); ++index) {
            const auto change = steps_[index].gradientChange.cwiseProduct(isFree);
            const double curvature = steps_[index].move.dot(change);
            if (!(curvature > 0))
                continue;
            if (scale == 0)
                scale = curvature / change.squaredNorm();
            inverseCurvature[index] = 1 / curvature;
            along[index] = steps_[index].move.dot(way) / curvature;
            way -= along[index] * change;
        }
        way *= scale > 0 ? scale : 1 / std::max(1.0, way.norm());
        for (std::size_t index = steps_.size(); index-- > 0;) {
            const double back = steps_[index].gradientChange.dot(way) * inverseCurvature[index];
            way += (along[index] - back) * steps_[index].move.cwiseProduct(isFree);
        }
        return way;
    }

    // Wolfe's weak conditions, on the line as the bounds bend it. Leaves its result in best_.
    bool searchAlong(const VectorXd& way) {
        bool found = false;
        bool overshot = false;
        double length = 1;
        for (int trial = 0; trial < mostTrialsInLine; ++trial) {
            trial_.x = (here_.x + length * way).cwiseMax(lower_).cwiseMin(upper_);
            evaluate(trial_);
            const double promised = here_.gradient.dot(trial_.x - here_.x);
            const double change = trial_.value - here_.value;
            if (trustsSlopes_ && !found && std::abs(change) <= 1e-13 * std::abs(here_.value) &&
                std::abs(trial_.gradient.dot(trial_.x - here_.x)) < -0.9 * promised) {
                std::swap(best_, trial_);
                return true;
            }
            if (change < std::min(0.0, 1e-4 * promised) && (!found || trial_.value < best_.value)) {
                std::swap(best_, trial_);
                found = true;
                if (overshot || best_.gradient.dot(best_.x - here_.x) >= 0.9 * promised)
                    break;
                length *= 4;
            } else if (found || std::abs(promised) <= 1e-15 * std::abs(here_.value)) {
                break;
            } else {
                // The lowest point of the parabola through both ends.
                const double share = promised / (2 * (promised - change));
                length *= share > 0.1 ? std::min(share, 0.5) : 0.1;
                overshot = true;
            }
        }
        return found;
    }

    const ScalarFunction& objective_;
    bool trustsSlopes_;
    VectorXd lower_;
    VectorXd upper_;
    VectorXd flatSlope_;
    Position here_;
    Position trial_;
    Position best_;
    std::deque<Step> steps_; ///< the latest first
};

} // namespace

void descend(const BoxProblem& problem, std::vector<double>& x, const Job& job) {
    Descent descent(problem, Descent::mapped(x));
    const std::size_t mostSteps = 1000 + 10 * x.size();
    for (std::size_t step = 0; step < mostSteps && descent.isSteep() && descent.advance(); ++step)
        job.throwIfCancelled();
    x.assign(descent.x().begin(), descent.x().end());
}

} // namespace pesca::age_structured
