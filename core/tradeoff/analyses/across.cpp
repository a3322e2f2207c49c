#include "core/tradeoff/analyses/across.h"

#include "core/common/transformed.h"
#include "core/tradeoff/search/frontier_search.h"

#include <numeric>

namespace pesca::tradeoff {
namespace {

/// What a search maximises, of a setting's value in each case.
using Combination = std::function<double(const std::vector<double>& valuesUsd)>;

/// A fishery for each case.
class Cases {
public:
    /// Finds the frontiers and the optima of each, and leaves them in the result.
    Cases(std::vector<Fishery> fisheries, Across& result, const Job& job, FrontierCache* cache)
        : fisheries_(std::move(fisheries)), result_(result) {
        for (const Fishery& fishery : fisheries_) {
            const Job part = job.step(bestUsd_.size(), fisheries_.size());
            result.frontiers.push_back(findFrontiers(fishery, part.part(0, 0.7), cache));
            result.optima.push_back(
                optimizePolicies(fishery, result.frontiers.back(), part.part(0.7, 1)));
            bestUsd_.push_back(
                std::ranges::max(transformed(result.optima.back(), [&](const Optimum& optimum) {
                    return optimum.found() ? fishery.valuation()(optimum.outcome) : -HUGE_VAL;
                })));
        }
    }

    /// Of all the optima in each case, or minus infinity if none was found.
    const std::vector<double>& bestUsd() const { return bestUsd_; }

    PolicyAcross assess(const Policy& policy, const Combination& combine, const Job& job) const {
        PolicyAcross across{.policy = policy};
        for (const Fishery& fishery : fisheries_) {
            across.outcomes.push_back(fishery.simulator().evaluateInDetail(policy, job));
            across.valuesUsd.push_back(fishery.valuation()(across.outcomes.back()));
        }
        across.overallUsd = combine(across.valuesUsd);
        return across;
    }

    void findRobustSettings(const Combination& combine, const Job& job) {
        for (std::size_t index = 0; index < scenario().policies.size(); ++index) {
            result_.robust.push_back(robustSetting(index, combine, job.quiet()));
            job.report(double(index + 1) / double(scenario().policies.size()));
        }
    }

    /// Each of these settings may itself be the best known in a case.
    void addRegrets(std::initializer_list<std::vector<PolicyAcross>*> groups) const {
        std::vector<PolicyAcross*> found;
        for (std::vector<PolicyAcross>* group : groups) {
            for (PolicyAcross& across : *group) {
                if (across.found())
                    found.push_back(&across);
            }
        }
        for (std::size_t index = 0; index < fisheries_.size(); ++index) {
            // Any setting within the accepted risk ranks above all that are not.
            std::pair best(std::isfinite(bestUsd_[index]), bestUsd_[index]);
            for (const PolicyAcross* across : found)
                best = std::max(best, std::pair(!isTooRisky(scenario(), across->outcomes[index]),
                                                across->valuesUsd[index]));
            for (PolicyAcross* across : found)
                across->regretsUsd.push_back(std::max(0.0, best.second - across->valuesUsd[index]));
        }
    }

private:
    const Scenario& scenario() const { return fisheries_.front().scenario(); }

    PolicyAcross robustSetting(std::size_t index, const Combination& combine,
                               const Job& job) const {
        const Policy& policy = scenario().policies[index];
        std::vector<Rule> candidates;
        for (std::size_t inCase = 0; inCase < fisheries_.size(); ++inCase) {
            for (const Trial& point : result_.frontiers[inCase][index].points)
                candidates.push_back(point.rule);
            if (const Optimum& optimum = result_.optima[inCase][index]; optimum.found())
                candidates.push_back(optimum.policy.rule);
        }
        const auto score = [&](const Rule& rule) {
            std::vector<double> valuesUsd;
            double risk = 0;
            for (const Fishery& fishery : fisheries_) {
                const Outcome outcome =
                    fishery.simulator().evaluate(policy.with(rule), job, fishery.valuation());
                valuesUsd.push_back(fishery.valuation()(outcome));
                risk = std::max(risk, outcome.risk.mean);
            }
            return Score{combine(valuesUsd), risk - scenario().management.maxRisk.value_or(1)};
        };
        const StockScale largest =
            std::ranges::max(transformed(fisheries_, &Fishery::scale), {}, &StockScale::ceiling);
        const LocalOptimum summit =
            bestSetting(SearchSpace(policy, largest), candidates, score, job);
        if (!summit.converged)
            return {SearchStatus::NotConverged, policy};
        if (!summit.score.isAllowed())
            return {SearchStatus::NoneWithinRisk, policy};
        return assess(policy.with(summit.rule), combine, job);
    }

    std::vector<Fishery> fisheries_;
    Across& result_;
    std::vector<double> bestUsd_;
};

std::vector<Fishery> fisheriesOf(const Scenario& scenario, const Job& job) {
    double bytes = 0;
    for (const Environment& environment : scenario.environments)
        bytes += 2 * Simulator(scenario, environment, Sample::Main).bytesOfFutures();
    requireMemoryWithinLimit(bytes);
    if (scenario.criterion == Criterion::WeightedMean &&
        std::ranges::none_of(scenario.environments, &Environment::weight))
        throw InputError(
            Tr::tr("Every environment has a weight of 0. Give at least one a larger weight."));
    std::vector<Fishery> fisheries;
    fisheries.reserve(scenario.environments.size());
    for (std::size_t index = 0; index < scenario.environments.size(); ++index)
        fisheries.emplace_back(scenario, int(index), job.step(index, scenario.environments.size()));
    return fisheries;
}

double overallValue(const Scenario& scenario, const std::vector<double>& valuesUsd) {
    if (scenario.criterion == Criterion::WorstCase)
        return std::ranges::min(valuesUsd);
    const std::vector<double> weights = transformed(scenario.environments, &Environment::weight);
    return std::inner_product(weights.begin(), weights.end(), valuesUsd.begin(), 0.0) /
           std::accumulate(weights.begin(), weights.end(), 0.0);
}

} // namespace

AcrossEnvironments compareEnvironments(const Scenario& scenario, const Job& job,
                                       FrontierCache* cache) {
    AcrossEnvironments result;
    Cases cases(fisheriesOf(scenario, job.part(0, 0.05)), result, job.part(0.05, 0.6), cache);
    const Combination overall = std::bind_front(overallValue, std::cref(scenario));
    for (const Policy& policy : scenario.policies)
        result.asSet.push_back(cases.assess(policy, overall, job.quiet()));
    cases.findRobustSettings(overall, job.part(0.6, 1));
    cases.addRegrets({&result.asSet, &result.robust});
    return result;
}

AcrossCurves compareCurves(const Scenario& scenario, int environment, const Job& job,
                           FrontierCache* cache) {
    if (!scenario.uncertainty.exists())
        throw InputError(Tr::tr("This scenario has one recruitment curve. To compare two, fit the "
                                "model to its history and apply the fit."));
    const auto posterior = PosteriorOutcomes::of(scenario, environment, job.quiet());
    if (!posterior)
        throw InputError(Tr::tr("This environment's table has too few futures to tell the "
                                "parameters from the weather. Choose another environment."));
    AcrossCurves across{{}, environment, posterior->bestRates(job)};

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
    const auto fisheryUnder = [&](RecruitmentForm form) {
        return Fishery(underCurve(priced, form), environment, job.quiet());
    };
    Cases cases(transformed(fittedForms, fisheryUnder), across, job.part(0.05, 0.7), cache);
    const std::vector<double>& bestUsd = cases.bestUsd();
    if (!std::isfinite(bestUsd[0] + bestUsd[1])) {
        for (const Policy& policy : scenario.policies)
            across.robust.push_back({SearchStatus::NoneWithinRisk, policy});
        return across;
    }
    // From the size of the values, since the search judges its gains as shares of the score.
    const auto lessRegret = [&](const std::vector<double>& valuesUsd) {
        return std::abs(bestUsd[0]) -
               std::max({0.0, bestUsd[0] - valuesUsd[0], bestUsd[1] - valuesUsd[1]});
    };
    cases.findRobustSettings(lessRegret, job.part(0.7, 1));
    cases.addRegrets({&across.robust});
    return across;
}

} // namespace pesca::tradeoff
