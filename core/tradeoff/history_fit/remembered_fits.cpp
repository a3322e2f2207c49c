#include "core/tradeoff/history_fit/remembered_fits.h"

#include "core/common/memo.h"
#include "core/tradeoff/history_fit/history_checks.h"

namespace pesca::history_fit {
namespace {

Memo<StateSpace, std::shared_ptr<const HistoryFit>, 6> lastFits;

std::shared_ptr<const HistoryFit> remember(HistoryFit fit) {
    const auto shared = std::make_shared<const HistoryFit>(std::move(fit));
    return lastFits.keep(shared->space, shared);
}

} // namespace

std::shared_ptr<const HistoryFit> knownFit(const tradeoff::Scenario& scenario) {
    return whyNotFittable(scenario) ? nullptr
                                    : lastFits.find(StateSpace(scenario)).value_or(nullptr);
}

std::shared_ptr<const HistoryFit> rememberedFit(const tradeoff::Scenario& scenario,
                                                const Job& job) {
    const auto known = knownFit(scenario);
    return known ? known : remember(fitHistory(scenario, job));
}

std::shared_ptr<const HistoryFit> rememberedFitWithSkill(const tradeoff::Scenario& scenario,
                                                         const Job& job) {
    auto known = rememberedFit(scenario, job.part(0, 0.4));
    if (known->rolling || !known->converged())
        return known;
    HistoryFit fit = *known;
    fit.rolling = judgeRolling(scenario, job.part(0.4, 1));
    return remember(std::move(fit));
}

} // namespace pesca::history_fit
