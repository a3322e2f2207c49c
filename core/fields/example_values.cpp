#include "core/fields/example_values.h"

#include "core/common/limits.h"
#include <QRegularExpression>

namespace pesca {
namespace {

ExampleValue recordOf(const Field& field) {
    static const QRegularExpression entryNumber(R"(\.\d+)");
    ExampleValue record{QString(field.path).remove(entryNumber)};
    if (field.type == FieldType::Number && std::holds_alternative<double>(field.value))
        record.value = std::get<double>(field.value);
    if (const auto* series = std::get_if<Series>(&field.value)) {
        for (const std::optional<double>& value : *series)
            record.value += value.value_or(0);
    }
    return record;
}

} // namespace

AnyScenario withExampleValuesMarked(const AnyScenario& scenario, const QStringList& paths) {
    About about = scenario.about();
    about.exampleValues.clear();
    for (const Field& field : describeFields(scenario).allFields()) {
        const ExampleValue record = recordOf(field);
        if ((paths.contains(field.path) || paths.contains(field.path.section('.', 0, 0))) &&
            field.spec.scope != Scope::FileOnly && record.value != 0 && record.value != 1 &&
            std::ranges::count(about.exampleValues, record) == 0 &&
            about.exampleValues.size() < limits::listEntries)
            about.exampleValues.push_back(record);
    }
    about.illustrative = !about.exampleValues.empty();
    return scenario.withAbout(about);
}

std::vector<Field> fieldsAtExampleValues(const AnyScenario& scenario) {
    const std::vector<ExampleValue>& records = scenario.about().exampleValues;
    if (records.empty())
        return {};
    std::vector<Field> fields = describeFields(scenario).allFields();
    std::erase_if(fields, [&](const Field& field) {
        const ExampleValue now = recordOf(field);
        // A value that follows from others, as the mean weight does, moves by rounding.
        return std::ranges::none_of(records, [&](const ExampleValue& record) {
            return record.key == now.key &&
                   std::abs(record.value - now.value) <= 1e-12 * std::abs(record.value);
        });
    });
    return fields;
}

AnyScenario withExampleValuesAccepted(const AnyScenario& scenario) {
    About about = scenario.about();
    about.exampleValues.clear();
    about.illustrative = false;
    return scenario.withAbout(about);
}

} // namespace pesca
