#include "ui/results/tradeoff/presentations.h"

#include "core/common/tr.h"
#include "ui/results/tradeoff/formula_notes.h"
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
    presentation.notes << describeUndefined(scenario, result.environment, result.policy,
                                            result.baseOutcome);
    addTornado(presentation, result, scenario);
    addSweep(presentation, result, scenario);
    return presentation;
}

} // namespace pesca::tradeoff
