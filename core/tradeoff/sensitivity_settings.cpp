#include "core/tradeoff/sensitivity_settings.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/fields/named_choice.h"
#include "core/tradeoff/variable_parameters.h"

namespace pesca::tradeoff {
namespace {

void declareSweep(FieldVisitor& visitor, SensitivitySettings& settings, const Scenario& scenario) {
    const std::vector<VariableParameter> parameters = variableParameters(scenario);
    const auto options = transformed(parameters, [](const VariableParameter& parameter) {
        return Option{parameter.field.path, parameter.name};
    });
    if (declareName(visitor, settings.parameter, options,
                    {.key = "parameter",
                     .label = Tr::tr("Parameter to sweep"),
                     .help = Tr::tr("It takes evenly spaced values, while the others stay as they "
                                    "are. A file names it by its key.")}))
        settings.from = settings.to = std::nullopt;
    Unit unit;
    for (const VariableParameter& parameter : parameters)
        unit = parameter.field.path == settings.parameter ? parameter.field.spec.unit : unit;
    visitor.number(settings.from, {.key = "from",
                                   .label = Tr::tr("Sweep from"),
                                   .unit = unit,
                                   .help = Tr::tr("If not set, half the value in the scenario."),
                                   .whenEmpty = Tr::tr("automatic")});
    visitor.number(settings.to,
                   {.key = "to",
                    .label = Tr::tr("Sweep to"),
                    .unit = unit,
                    .help = Tr::tr("If not set, one and a half times the value in the scenario."),
                    .whenEmpty = Tr::tr("automatic")});
    visitor.integer(settings.steps, {.key = "steps",
                                     .label = Tr::tr("Values in the sweep"),
                                     .range = {2, 200},
                                     .help = Tr::tr("The policy is optimised again for each.")});
}

} // namespace

void declare(FieldVisitor& visitor, SensitivitySettings& settings, const Scenario& scenario) {
    visitor.group({.key = "sensitivity", .label = Tr::tr("Sensitivity"), .onStudyPage = true});
    declareName(
        visitor, settings.policy, optionsNamed(scenario.policyNames()),
        {.key = "policy",
         .label = Tr::tr("Policy to optimise"),
         .help = Tr::tr("The name of one of the scenario's policies; the first by default.")});
    visitor.number(
        settings.change,
        {.key = "change",
         .label = Tr::tr("Change of each parameter"),
         .unit = units::percent(),
         .range = positiveUpTo(0.9),
         .help = Tr::tr(
             "The tornado lowers and raises each parameter in turn by this share of its value.")});
    declareSweep(visitor, settings, scenario);
}

} // namespace pesca::tradeoff
