#include "core/tradeoff/search/trials.h"

#include "core/common/transformed.h"

namespace pesca::tradeoff {

std::vector<Trial> Search::tryAll(const std::vector<Rule>& rules, const Job& job,
                                  const Valuation& valuation) const {
    const auto policies =
        transformed(rules, [&](const Rule& rule) { return space.policyWith(rule); });
    std::vector<Trial> trials;
    for (const Outcome& outcome : evaluate(policies, job.quiet(), valuation))
        trials.push_back({rules[trials.size()], outcome});
    return trials;
}

std::vector<Trial> Search::undominated(std::vector<Trial> trials) const {
    std::ranges::stable_sort(trials, std::greater(), [](const Trial& trial) {
        return std::pair(trial.profit(), trial.biomass());
    });
    std::vector<Trial> front;
    for (const Trial& trial : trials) {
        if (allows(trial) && (front.empty() || trial.biomass() > front.back().biomass()))
            front.push_back(trial);
    }
    return front;
}

const Trial& Search::best(std::span<const Trial> trials, const Valuation& valuation) const {
    return *std::ranges::max_element(trials, {}, [&](const Trial& trial) {
        return std::tuple(-std::max(0.0, excessRisk(trial.outcome)), valuation(trial.outcome),
                          trial.biomass());
    });
}

Valuation chordValuation(const Trial& richer, const Trial& fuller) {
    const double gained = fuller.biomass() - richer.biomass();
    return {.biomassUsdPerT =
                gained != 0 ? std::max(0.0, (richer.profit() - fuller.profit()) / gained) : 0};
}

} // namespace pesca::tradeoff
