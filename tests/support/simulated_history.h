#pragma once

#include "core/common/random.h"
#include "core/tradeoff/history_fit/state_space.h"

namespace pesca::test {

struct SimulatedHistory {
    /// With the history, and the priors that the truth was drawn from.
    tradeoff::Scenario scenario;
    history_fit::Parameters truth;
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
    const history_fit::Parameters medians{
        {195'000, 1.8e-7, 0.6, 0.5, 0.15, 0.25, 0.83, 0.2, 0.1, 1}};
    for (int index = 0; index < tradeoff::estimatedCount; ++index) {
        made.scenario.priors.of[index].median = medians[index];
        made.truth[index] =
            medians[index] *
            std::exp(spread * tradeoff::estimatedParameters()[index].usualLogDeviation *
                     normals.normal(0, index));
    }
    tradeoff::History& history = made.scenario.history;
    history.catchT.assign(seasons, 0);
    history.biomassT.assign(seasons, 7.5e6);
    history.spawnersT.resize(seasons);
    for (int season = 0; season < seasons; ++season)
        history.climate.emplace_back(normals.normal(1, season));

    const history_fit::StateSpace space(made.scenario);
    const history_fit::HistoryRun run(space, form, made.truth);
    history_fit::Stock stock =
        space.startStock<double>({normals.normal(2, 1), normals.normal(2, 0)});
    for (int season = 0; season < seasons; ++season) {
        // Student's t on 4 degrees of freedom.
        const auto survey = [&](double tonnes, Estimated error, int kind) {
            const double chiSquare =
                -2 * std::log(uniforms.uniform(kind, season) * uniforms.uniform(kind + 2, season));
            return run.surveyFactor(season) * tonnes *
                   std::exp(made.truth[error] * normals.normal(3 + kind, season) /
                            std::sqrt(chiSquare / 4));
        };
        const double fraction = 0.3 * uniforms.uniform(4, season);
        history.biomassT[season] = survey(stock.total(), Estimated::BiomassError, 0);
        history.spawnersT[season] = survey(stock.adults, Estimated::SsbError, 1);
        history.catchT[season] = fraction * stock.total();
        stock = run.model.next(
            stock, fraction, run.q(season), run.model.biology(history.halfOf(season)),
            {tradeoff::lognormalFactor(normals.normal(5, season), made.truth[Estimated::Sigma]),
             tradeoff::lognormalFactor(normals.normal(6, season),
                                       made.truth[Estimated::StockNoise])});
    }
    return made;
}

} // namespace pesca::test
