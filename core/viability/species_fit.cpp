#include "core/viability/species_fit.h"

#include "core/common/transformed.h"

namespace pesca::viability {

SpeciesFit::SpeciesFit(const Scenario& scenario, Species species)
    : species_(species), transitions_(transitionsOf(scenario.data, species)) {
    double mostPrey = 1;
    for (const Transition& year : transitions_) {
        typical_.prey += year.state.prey / double(transitions_.size());
        typical_.predator += year.state.predator / double(transitions_.size());
        mostPrey = std::max(mostPrey, year.state.prey);
    }
    mostKappa_ = std::min(mostTonnes, std::max(100 * mostPrey, scenario.fishery.model.kappaT));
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

bool SpeciesFit::isAtSearchBound(const Parameters& model) const {
    const std::vector<double> x = scaled(model);
    for (std::size_t i = 0; i < x.size(); ++i) {
        if (x[i] > 0.999 * upper_[i])
            return true;
    }
    return species_ == Species::Prey && x[0] < 1.001 * lower_[0];
}

Numbers SpeciesFit::observed() const {
    return transformed(transitions_, [](const auto& year) { return std::log(year.nextBiomassT); });
}

Numbers SpeciesFit::predicted(const Numbers& x) const {
    // Under this ratio of predicted to observed, the log goes on as its tangent, so that a trial
    // that predicts a collapse still has a slope to follow.
    constexpr double leastRatio = 1e-3;
    Numbers logs;
    logs.reserve(transitions_.size());
    for (const Transition& year : transitions_) {
        const double prey = year.state.prey / typical_.prey;
        const double predator = year.state.predator / typical_.predator;
        const double factor = species_ == Species::Prey ? x[0] * (1 - x[1] * prey) - x[2] * predator
                                                        : x[0] + x[1] * prey;
        const double next = factor * year.state[species_] - year.catchT;
        const double held = std::max(next, leastRatio * year.nextBiomassT);
        logs.push_back(std::log(held) + (next - held) / held);
    }
    return logs;
}

std::optional<Parameters> SpeciesFit::solve(const Numbers& logBiomasses, const Parameters& model,
                                            const Job& job) const {
    // Growth above every observed effort, and no interaction, predicts no collapse.
    Numbers plain = lower_;
    for (const Transition& year : transitions_)
        plain[0] = std::max(plain[0], 1 + year.catchT / year.state[species_]);
    const auto predict = std::bind_front(&SpeciesFit::predicted, this);
    std::optional<Parameters> best;
    double least = HUGE_VAL;
    for (const Numbers& start : {scaled(model), plain}) {
        const auto found = solveCurve({predict, start, lower_, upper_}, logBiomasses, job);
        if (found && found->squares < least &&
            logErrors(withScaled(model, found->coefficients), species_, transitions_)) {
            least = found->squares;
            best = withScaled(model, found->coefficients);
        }
    }
    return best;
}

} // namespace pesca::viability
