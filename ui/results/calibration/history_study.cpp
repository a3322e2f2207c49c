#include "ui/results/calibration/history_presentation.h"

#include "core/common/tr.h"
#include "core/tradeoff/history_fit/history_fit.h"

namespace pesca::history_fit {
namespace {

StudyResultPointer runHistoryFit(const StudyRequest& request) {
    const auto& scenario = request.scenario.as<tradeoff::Scenario>();
    const auto resultOf = [](const std::shared_ptr<const HistoryFit>& fit) {
        return presentedBy([fit] { return present(*fit); });
    };
    if (const auto fit = rememberedFit(scenario, request.job.part(0, 0.4));
        request.publish && !fit->rolling)
        request.publish(resultOf(fit));
    return resultOf(rememberedFitWithSkill(scenario, request.job.part(0.4, 1)));
}

} // namespace

Study study() {
    return {.id = "condition",
            .title = Tr::tr("Fit"),
            .run = runHistoryFit,
            .onRequest = true,
            .description = Tr::tr(
                "Fits recruitment and natural mortality to real catches and surveys, under two "
                "recruitment curves. Once applied, its uncertainty enters every analysis."),
            .editedGroups = {"condition", "history"}};
}

} // namespace pesca::history_fit
