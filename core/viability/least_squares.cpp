#include "core/viability/least_squares.h"

#include "core/common/optimizer.h"

namespace pesca::viability {

SpeciesFit::SpeciesFit(Species species, const std::vector<Transition>& transitions,
                       const Parameters& model)
    : species_(species) {
    double mostPrey = 1;
    for (const Transition& year : transitions) {
        typical_.prey += year.state.prey / double(transitions.size());
        typical_.predator += year.state.predator / double(transitions.size());
        mostPrey = std::max(mostPrey, year.state.prey);
    }
    mostKappa_ = std::min(mostTonnes, std::max(100 * mostPrey, model.kappaT));
    // The bounds keep every value within the range of its field.
    if (species == Species::Prey) {
        lower_ = {0.01, typical_.prey / mostKappa_, 0};
        upper_ = {mostGrowthFactor, typical_.prey / mostPrey,
                  std::min(mostGrowthFactor, typical_.predator)};
    } else {
        lower_ = {0, 0};
        upper_ = {mostGrowthFactor, std::min(mostGrowthFactor, typical_.prey)};
    }
}

std::vector<double> SpeciesFit::scaled(const Parameters& model) const {
    if (species_ == Species::Prey)
        return {model.preyGrowth, typical_.prey / model.kappaT,
                model.predationPerT * typical_.predator};
    return {model.predatorGrowth, model.conversionPerT * typical_.prey};
}

Parameters SpeciesFit::withScaled(Parameters model, std::span<const double> x) const {
    // The optimiser stops a rounding error away from a bound.
    const auto at = [&](std::size_t i) {
        return x[i] < lower_[i] + 1e-9 ? lower_[i] : std::min(x[i], upper_[i]);
    };
    if (species_ == Species::Prey) {
        model.preyGrowth = at(0);
        model.kappaT = at(1) == lower_[1] ? mostKappa_ : std::max(1.0, typical_.prey / at(1));
        model.predationPerT = at(2) / typical_.predator;
    } else {
        model.predatorGrowth = at(0);
        model.conversionPerT = at(1) / typical_.prey;
    }
    return model;
}

double SpeciesFit::meanSquare(const std::vector<Transition>& transitions, std::span<const double> x,
                              std::span<double> gradient) const {
    // Under this ratio of predicted to observed, the log goes on as its tangent, so that a trial
    // that predicts a collapse still has a slope to follow.
    constexpr double leastRatio = 1e-3;
    const auto count = double(transitions.size());
    std::ranges::fill(gradient, 0);
    double sum = 0;
    for (const Transition& year : transitions) {
        const double prey = year.state.prey / typical_.prey;
        const double predator = year.state.predator / typical_.predator;
        const bool isPrey = species_ == Species::Prey;
        const double factor =
            isPrey ? x[0] * (1 - x[1] * prey) - x[2] * predator : x[0] + x[1] * prey;
        const std::array slopes = isPrey ? std::array{1 - x[1] * prey, -x[0] * prey, -predator}
                                         : std::array{1.0, prey, 0.0};
        const double biomass = year.state[species_];
        const double ratio = (factor * biomass - year.catchT) / year.nextBiomassT;
        const double held = std::max(ratio, leastRatio);
        const double error = std::log(held) + (ratio - held) / held;
        sum += error * error / count;
        for (std::size_t i = 0; i < gradient.size(); ++i)
            gradient[i] += 2 * error / held * biomass / year.nextBiomassT * slopes[i] / count;
    }
    return sum;
}

std::optional<Parameters> SpeciesFit::solve(const std::vector<Transition>& transitions,
                                            const Parameters& model, const Job& job) const {
    // Growth above every observed effort, and no interaction, predicts no collapse.
    double mostEffort = 0;
    for (const Transition& year : transitions)
        mostEffort = std::max(mostEffort, year.catchT / year.state[species_]);
    std::vector<double> plain = lower_;
    plain[0] = mostEffort + 1;

    Minimization problem{.objective =
                             [&](std::span<const double> x, std::span<double> gradient) {
                                 return meanSquare(transitions, x, gradient);
                             },
                         .lower = lower_,
                         .upper = upper_,
                         .stepTolerance = 1e-10};
    std::optional<Parameters> best;
    double least = HUGE_VAL;
    for (const std::vector<double>& start : {scaled(model), plain}) {
        problem.start = start;
        problem.algorithm = Algorithm::Slsqp;
        problem.maxEvaluations = 500;
        Minimum found = minimize(problem, job);
        // SLSQP may give up, or claim success, where the slope is steep.
        std::vector<double> slope(found.x.size());
        meanSquare(transitions, found.x, slope);
        for (std::size_t i = 0; i < slope.size(); ++i) {
            const double moved = std::clamp(found.x[i] - slope[i], lower_[i], upper_[i]);
            found.converged = found.converged && std::abs(moved - found.x[i]) < 1e-4;
        }
        if (!found.converged) {
            problem.start = found.x;
            problem.algorithm = Algorithm::Subplex;
            problem.maxEvaluations = 20'000;
            found = minimize(problem, job);
        }
        const Parameters candidate = withScaled(model, found.x);
        if (found.converged && found.value < least && logErrors(candidate, species_, transitions)) {
            least = found.value;
            best = candidate;
        }
    }
    return best;
}

} // namespace pesca::viability
