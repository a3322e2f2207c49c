#include "ui/results/tradeoff/sensitivity_study.h"

#include "core/common/tr.h"
#include "ui/results/tradeoff/sensitivity_parts.h"
#include "ui/results/tradeoff/verdicts.h"
#include "ui/results/tradeoff/wording.h"

namespace pesca::tradeoff {

std::array<BestFigure, 2> bestFigures(const Scenario& scenario) {
    return {{{"profit", profitLabel(scenario), units::millionUsdPerSeason(),
              &BestResult::meanProfitUsd, 1},
             {"biomass", Tr::tr("Mean adult biomass"), units::millionTonnes(),
              &BestResult::meanAdultBiomassT, 2}}};
}

VariableParameter parameterAt(const Scenario& scenario, const QString& path) {
    const std::vector<VariableParameter> all = variableParameters(scenario);
    return *std::ranges::find_if(
        all, [&](const VariableParameter& parameter) { return parameter.field.path == path; });
}

Presentation presentSensitivity(const Sensitivity& result, const Scenario& scenario) {
    Presentation presentation{.notes = simulationNotes(scenario, result.environment)};
    addTornado(presentation, result, scenario);
    addSweep(presentation, result, scenario);
    return presentation;
}

Study sensitivityStudy() {
    return {.id = "sensitivity",
            .title = Tr::tr("Sensitivity"),
            .run =
                [](const StudyRequest& request) {
                    const auto& scenario = request.scenario.as<Scenario>();
                    const Sensitivity result =
                        analyseSensitivity(scenario, request.environment, request.job);
                    return presentedBy([=] { return presentSensitivity(result, scenario); });
                },
            .onRequest = true,
            .description = Tr::tr("Finds which parameters move the best profit and biomass most, "
                                  "and sweeps one of them. The policy is optimised again for every "
                                  "value, so a rule with several parameters takes longer."),
            .fieldGroup = "sensitivity"};
}

} // namespace pesca::tradeoff
