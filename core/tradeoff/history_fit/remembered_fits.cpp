#include "core/tradeoff/history_fit/remembered_fits.h"

#include "core/tradeoff/history_fit/history_checks.h"

#include <list>
#include <mutex>

namespace pesca::history_fit {
namespace {

constexpr std::size_t mostRememberedFits = 6;
std::mutex fitsMutex;
std::list<std::shared_ptr<const HistoryFit>> newestFirst;

std::shared_ptr<const HistoryFit> remember(HistoryFit fit) {
    const std::scoped_lock lock(fitsMutex);
    newestFirst.push_front(std::make_shared<const HistoryFit>(std::move(fit)));
    newestFirst.resize(std::min(newestFirst.size(), mostRememberedFits));
    return newestFirst.front();
}

} // namespace

std::shared_ptr<const HistoryFit> knownFit(const tradeoff::Scenario& scenario) {
    if (whyNotFittable(scenario))
        return nullptr;
    const StateSpace space(scenario);
    const std::scoped_lock lock(fitsMutex);
    const auto found = std::ranges::find(newestFirst, space, &HistoryFit::space);
    return found != newestFirst.end() ? *found : nullptr;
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
