#include "ui/results/calibration/history_presentation.h"

#include "core/common/tr.h"
#include "core/tradeoff/history_fit/history_checks.h"

#include <list>
#include <mutex>

namespace pesca::history_fit {
namespace {

constexpr std::size_t mostRememberedFits = 4;
std::mutex fitsMutex;
std::list<std::shared_ptr<const HistoryFit>> rememberedFits;

} // namespace

std::shared_ptr<const HistoryFit> knownFit(const tradeoff::Scenario& scenario) {
    if (whyNotFittable(scenario))
        return nullptr;
    const StateSpace space(scenario);
    const std::scoped_lock lock(fitsMutex);
    const auto found = std::ranges::find(rememberedFits, space, &HistoryFit::space);
    return found != rememberedFits.end() ? *found : nullptr;
}

std::shared_ptr<const HistoryFit> rememberedFit(const tradeoff::Scenario& scenario,
                                                const Job& job) {
    if (auto known = knownFit(scenario))
        return known;
    auto fit = std::make_shared<HistoryFit>(fitHistory(scenario, job.part(0, 0.3)));
    if (fit->converged())
        fit->rolling = judgeRolling(scenario, job.part(0.3, 1));
    const std::scoped_lock lock(fitsMutex);
    rememberedFits.push_front(fit);
    rememberedFits.resize(std::min(rememberedFits.size(), mostRememberedFits));
    return fit;
}

Study study() {
    return {
        .id = "condition",
        .title = Tr::tr("Fit to history"),
        .run =
            [](const StudyRequest& request) {
                return presentedBy([fit = rememberedFit(request.scenario.as<tradeoff::Scenario>(),
                                                        request.job)] { return present(*fit); });
            },
        .onRequest = true,
        .description =
            Tr::tr("Fits recruitment and natural mortality to real catches and surveys, under two "
                   "recruitment curves. Once applied, its uncertainty enters every analysis."),
        .fieldGroup = "condition"};
}

} // namespace pesca::history_fit
