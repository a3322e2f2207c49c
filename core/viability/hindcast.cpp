#include "core/viability/hindcast.h"

#include <numeric>

namespace pesca::viability {
namespace {

bool followsPrevious(const Observations& data, std::size_t row) {
    return row > 0 && data.years[row] == data.years[row - 1] + 1;
}

// Replaying catches in place of efforts would take more than a small simulated stock holds.
std::optional<Tonnes> underObservedEfforts(const Parameters& model, const Observations& data,
                                           std::size_t row, Tonnes state) {
    Tonnes catches;
    for (const Species species : bothSpecies) {
        const std::optional<double> biomass = data.biomassAt(species, row);
        const std::optional<double> observed = data.catchAt(species, row);
        if (!biomass || !observed)
            return {};
        catches[species] = *observed / *biomass * state[species];
    }
    const Tonnes next = model.step(state, catches);
    return next.predator <= mostTonnes ? std::optional(next) : std::nullopt;
}

} // namespace

std::vector<Transition> transitionsOf(const Observations& data, Species species) {
    std::vector<Transition> transitions;
    for (std::size_t row = 0; row + 1 < data.years.size(); ++row) {
        const std::optional<Tonnes> state = data.stateAt(row);
        const std::optional<double> catches = data.catchAt(species, row);
        const std::optional<double> next = data.biomassAt(species, row + 1);
        if (followsPrevious(data, row + 1) && state && catches && next)
            transitions.push_back({row, *state, *catches, *next});
    }
    return transitions;
}

std::optional<std::vector<double>> logErrors(const Parameters& model, Species species,
                                             const std::vector<Transition>& transitions) {
    std::vector<double> errors;
    for (const Transition& year : transitions) {
        const double predicted = model.unfished(year.state)[species] - year.catchT;
        if (predicted <= 0)
            return {};
        errors.push_back(std::log(year.nextBiomassT) - std::log(predicted));
    }
    return errors;
}

std::optional<double> Hindcast::criterion() const {
    if (!squaredErrors.prey || !squaredErrors.predator)
        return {};
    return *squaredErrors.prey + *squaredErrors.predator;
}

Hindcast hindcast(const Parameters& model, const Observations& data) {
    const std::size_t rows = data.years.size();
    Hindcast result{{Series(rows), Series(rows)}, {Series(rows), Series(rows)}};
    for (const Species species : bothSpecies) {
        const std::vector<Transition> transitions = transitionsOf(data, species);
        for (const Transition& year : transitions)
            result.yearAhead[species][year.row + 1] =
                std::max(0.0, model.unfished(year.state)[species] - year.catchT);
        if (const auto errors = logErrors(model, species, transitions); errors && !errors->empty())
            result.squaredErrors[species] =
                std::inner_product(errors->begin(), errors->end(), errors->begin(), 0.0);
    }
    std::optional<Tonnes> state;
    for (std::size_t row = 0; row < rows; ++row) {
        state = state && followsPrevious(data, row)
                    ? underObservedEfforts(model, data, row - 1, *state)
                    : std::nullopt;
        if (!state)
            state = data.stateAt(row);
        if (state) {
            result.simulated.prey[row] = state->prey;
            result.simulated.predator[row] = state->predator;
        }
    }
    return result;
}

} // namespace pesca::viability
