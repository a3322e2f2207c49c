#include "ui/results/calibration/history_presentation.h"

#include "core/common/tr.h"

#include <list>
#include <mutex>

namespace pesca::conditioning {
namespace {

constexpr std::size_t mostRememberedFits = 4;
std::mutex fitsMutex;
std::list<std::pair<tradeoff::Scenario, std::shared_ptr<const HistoryFit>>> rememberedFits;

} // namespace

std::shared_ptr<const HistoryFit> knownFit(const tradeoff::Scenario& scenario) {
    const tradeoff::Scenario essence = essenceOfFit(scenario);
    const std::scoped_lock lock(fitsMutex);
    const auto found =
        std::ranges::find(rememberedFits, essence, &decltype(rememberedFits)::value_type::first);
    return found != rememberedFits.end() ? found->second : nullptr;
}

std::shared_ptr<const HistoryFit> rememberedFit(const tradeoff::Scenario& scenario,
                                                const Job& job) {
    if (auto known = knownFit(scenario))
        return known;
    auto fit = std::make_shared<const HistoryFit>(fitHistory(scenario, job));
    const std::scoped_lock lock(fitsMutex);
    rememberedFits.emplace_front(essenceOfFit(scenario), fit);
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
        .fieldGroup = "condition",
        .promised = {Tr::tr("Fitted stock"), Tr::tr("Prediction error, %1").arg("Ricker"),
                     Tr::tr("Prediction error, %1").arg("Beverton-Holt")}};
}

} // namespace pesca::conditioning
