#include "core/tradeoff/analyses/across_curves.h"

#include "core/common/errors.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/tradeoff/analyses/posterior_outcomes.h"

namespace pesca::tradeoff {
namespace {

LeastRegret leastRegretOf(const std::vector<Fishery>& fisheries, const AcrossCurves& across,
                          const std::array<double, 2>& bestValuesUsd, std::size_t index,
                          const Job& job) {
    const Policy& policy = fisheries.front().scenario().policies[index];
    // From the size of the values, since the search judges its gains as shares of the score.
    const auto combine = [&](const std::vector<double>& valuesUsd) {
        return std::abs(bestValuesUsd[0]) -
               std::max({0.0, bestValuesUsd[0] - valuesUsd[0], bestValuesUsd[1] - valuesUsd[1]});
    };
    std::vector<Rule> starts;
    for (const std::vector<Frontier>& frontiers : across.frontiers)
        std::ranges::transform(frontiers[index].points, std::back_inserter(starts), &Trial::rule);
    const Optimum best = optimizeAcross(fisheries, policy, starts, combine, job);
    LeastRegret least{best.status, best.policy};
    for (std::size_t curve = 0; curve < 2 && best.found(); ++curve) {
        const Valuation valuation = fisheries[curve].valuation();
        least.outcomes[curve] = fisheries[curve].simulator().evaluate(best.policy, job, valuation);
        least.regretsUsd[curve] =
            std::max(0.0, bestValuesUsd[curve] - valuation(least.outcomes[curve]));
    }
    return least;
}

} // namespace

AcrossCurves compareCurves(const Scenario& scenario, int environment, const Job& job,
                           FrontierCache* cache) {
    if (!scenario.uncertainty.exists())
        throw InputError(Tr::tr("This scenario has one recruitment curve. To compare two, fit the "
                                "model to its history and apply the fit."));
    const auto posterior = PosteriorOutcomes::of(scenario, environment, job.quiet());
    if (!posterior)
        throw InputError(Tr::tr("This environment's table has too few futures to tell the "
                                "parameters from the weather. Choose another environment."));
    AcrossCurves across{.environment = environment, .bestRates = posterior->bestRates(job)};

    // A tonne in the sea is worth the same under both curves.
    Scenario priced = scenario;
    {
        const Fishery both(scenario, environment, job.part(0, 0.05));
        priced.objective.biomassValueUsdPerT = both.biomassValueUsdPerT();
        const auto outcomes = transformed(scenario.policies, [&](const Policy& policy) {
            return posterior->outcomesOf(policy, both.valuation(), job);
        });
        for (const DrawOutcomes& row : outcomes)
            across.chances.push_back(
                transformed(outcomes, std::bind_front(&DrawOutcomes::chanceOfBeating, &row)));
    }
    std::vector<Fishery> fisheries;
    std::array bestValuesUsd{-HUGE_VAL, -HUGE_VAL};
    for (const RecruitmentForm form : fittedForms) {
        const auto curve = int(form);
        const Job part = job.part(0.05, 0.7).step(curve, 2);
        const Fishery& fishery =
            fisheries.emplace_back(underCurve(priced, form), environment, part.quiet());
        across.frontiers[curve] = findFrontiers(fishery, part.part(0, 0.7), cache);
        across.optima[curve] =
            optimizePolicies(fishery, across.frontiers[curve], part.part(0.7, 1));
        bestValuesUsd[curve] = bestValueOf(across.optima[curve], fishery.valuation());
    }
    for (std::size_t index = 0; index < scenario.policies.size(); ++index)
        across.leastRegret.push_back(
            std::isfinite(bestValuesUsd[0] + bestValuesUsd[1])
                ? leastRegretOf(fisheries, across, bestValuesUsd, index,
                                job.part(0.7, 1).step(index, scenario.policies.size()))
                : LeastRegret{SearchStatus::NoneWithinRisk, scenario.policies[index]});
    return across;
}

} // namespace pesca::tradeoff
