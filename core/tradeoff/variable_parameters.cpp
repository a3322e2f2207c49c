#include "core/tradeoff/variable_parameters.h"

#include "core/fields/field_tree.h"

namespace pesca::tradeoff {
namespace {

bool isVariable(const Field& field) {
    const auto* series = std::get_if<Series>(&field.value);
    const bool isNumber =
        field.type == FieldType::Number && std::holds_alternative<double>(field.value);
    const bool isPair = series != nullptr && series->size() == 2 && field.spec.length.max == 2;
    // An environment's weight counts only across environments.
    return (isNumber || isPair) && field.spec.scope == Scope::Everywhere &&
           field.spec.key != "weight";
}

bool isManagersChoice(const Field& field) {
    return field.path.startsWith("objective.") || field.path.startsWith("management.max_") ||
           field.path == "economy.discount_factor";
}

} // namespace

double VariableParameter::value() const {
    if (const auto* pair = std::get_if<Series>(&field.value))
        return (pair->front().value_or(0) + pair->back().value_or(0)) / 2;
    return std::get<double>(field.value);
}

std::vector<VariableParameter> variableParameters(const Scenario& scenario) {
    Scenario copy = scenario;
    const FieldGroup tree = describeFields([&](FieldVisitor& visitor) {
        if (!copy.uncertainty.exists()) // or else simulations do not start from it
            declare(visitor, copy.stock);
        declare(visitor, copy.growth);
        declare(visitor, copy.mortality);
        declare(visitor, copy.recruitment);
        declare(visitor, copy.economy);
        declare(visitor, copy.objective);
        declare(visitor, copy.management);
        declare(visitor, copy.fleet);
        visitor.list(copy.environments, {.key = "environment"}, [&](Environment& environment) {
            declare(visitor, environment, copy.simulation.seasons);
        });
    });
    std::vector<VariableParameter> parameters;
    const auto add = [&](const FieldGroup& group, const QString& prefix,
                         std::optional<int> environment) {
        for (const Field& field : group.allFields()) {
            if (!isVariable(field))
                continue;
            QString name = field.spec.label;
            if (!field.spec.symbol.isEmpty())
                name += ", " + field.spec.symbol;
            if (environment || (group.path == "mortality" && field.spec.symbol.isEmpty()))
                name.prepend(prefix + ": ");
            parameters.push_back({field, name, environment, !isManagersChoice(field)});
        }
    };
    for (const FieldGroup& group : tree.groups) {
        if (!group.isList)
            add(group, group.spec.label, {});
        for (int index = 0; group.isList && index < int(group.groups.size()); ++index)
            add(group.groups[index], group.groups[index].name(), index);
    }
    return parameters;
}

} // namespace pesca::tradeoff
