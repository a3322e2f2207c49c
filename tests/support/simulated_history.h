#pragma once

#include "core/common/random.h"
#include "core/conditioning/state_space.h"

namespace pesca::test {

struct SimulatedHistory {
    /// With the history, and the priors that the truth was drawn from.
    tradeoff::Scenario scenario;
    conditioning::Parameters truth;
};

/// A stock like the anchoveta under random harvest rates, with both kinds of survey and an index.
/// `spread` scales how far its parameters lie from their prior medians.
inline SimulatedHistory simulateHistory(tradeoff::RecruitmentForm form, int seasons,
                                        std::uint64_t seed, double spread = 1) {
    using tradeoff::Estimated;
    const RandomStream normals(seed, RandomPurpose::Recruitment);
    const RandomStream uniforms(seed, RandomPurpose::Survey);
    SimulatedHistory made{{.growth = {.alphaSensitivity = 0.3},
                           .mortality = {0.34, 0.11},
                           .environments = {{"Typical"}},
                           .policies = {{"Effort"}}}};
    const conditioning::Parameters medians{{195'000, 1.8e-7, 0.6, 0.5, 0.15, 0.25, 0.83, 0.2}};
    for (int index = 0; index < tradeoff::estimatedCount; ++index) {
        made.scenario.priors.of[index].median = medians[index];
        made.truth[index] = medians[index] * std::exp(spread * tradeoff::usualLogDeviations[index] *
                                                      normals.normal(0, index));
    }
    tradeoff::History& history = made.scenario.history;
    history.catchT.assign(seasons, 0);
    history.biomassT.assign(seasons, 7.5e6);
    history.spawnersT.resize(seasons);
    for (int season = 0; season < seasons; ++season)
        history.climate.emplace_back(normals.normal(1, season));

    const conditioning::StateSpace space(made.scenario, form);
    const tradeoff::Model model = space.modelOf(made.truth);
    const double sigma = made.truth[Estimated::Sigma];
    conditioning::Stock stock = space.startStock(normals.normal(2, 0), normals.normal(2, 1));
    for (int season = 0; season < seasons; ++season) {
        // Student's t on 4 degrees of freedom.
        const auto survey = [&](double tonnes, Estimated error, int kind) {
            const double chiSquare =
                -2 * std::log(uniforms.uniform(kind, season) * uniforms.uniform(kind + 2, season));
            return tonnes * std::exp(made.truth[error] * normals.normal(3 + kind, season) /
                                     std::sqrt(chiSquare / 4));
        };
        const double fraction = 0.3 * uniforms.uniform(4, season);
        history.biomassT[season] = survey(stock.total(), Estimated::BiomassError, 0);
        history.spawnersT[season] = survey(stock.adults, Estimated::SsbError, 1);
        history.catchT[season] = fraction * stock.total();
        stock = model.next(stock, fraction, space.qOf(made.truth, season), history.halfOf(season));
        stock.juveniles *= std::exp(sigma * (normals.normal(5, season) - sigma / 2));
    }
    return made;
}

} // namespace pesca::test
