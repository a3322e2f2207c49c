#include "core/tradeoff/sensitivity_settings.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/tradeoff/variable_parameters.h"

namespace pesca::tradeoff {
namespace {

// Text in the file and a list in the window. As a stored choice it would forbid renaming or
// removing what it names. Returns whether another was chosen in the window.
bool declareName(FieldVisitor& visitor, QString& name, std::vector<Option> options,
                 FieldSpec spec) {
    spec.optional = true;
    spec.scope = Scope::FileOnly;
    visitor.text(name, spec);
    std::size_t index = 0;
    if (!name.isEmpty())
        index = std::ranges::find(options, name, &Option::key) - options.begin();
    if (index == options.size())
        options.push_back({name, name});
    spec.key += "_choice";
    spec.scope = Scope::WindowOnly;
    const bool chosen = visitor.choice(index, options, spec);
    if (chosen)
        name = options[index].key;
    return chosen;
}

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
                                     .optional = true,
                                     .help = Tr::tr("The policy is optimised again for each.")});
}

} // namespace

void declare(FieldVisitor& visitor, SensitivitySettings& settings, const Scenario& scenario) {
    visitor.group({.key = "sensitivity", .label = Tr::tr("Sensitivity"), .onStudyPage = true}, [&] {
        const auto policies = transformed(scenario.policies, [](const Policy& policy) {
            return Option{policy.name, policy.name};
        });
        declareName(visitor, settings.policy, policies,
                    {.key = "policy",
                     .label = Tr::tr("Policy to optimise"),
                     .help = Tr::tr("The name of one of the scenario's policies; the first by "
                                    "default.")});
        visitor.number(settings.change,
                       {.key = "change",
                        .label = Tr::tr("Change of each parameter"),
                        .unit = units::percent(),
                        .range = positiveUpTo(0.9),
                        .optional = true,
                        .help = Tr::tr("The tornado lowers and raises each parameter in turn by "
                                       "this share of its value.")});
        declareSweep(visitor, settings, scenario);
    });
}

} // namespace pesca::tradeoff
