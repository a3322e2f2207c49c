#include "ui/results/comparison/differences.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "ui/results/presentation/parameter_tables.h"

#include "core/fields/field_tree.h"
#include <QHash>

namespace pesca {
namespace {

QString valueWithUnit(const Field& field) {
    const bool hasUnit =
        !field.spec.unit.label.isEmpty() && (std::holds_alternative<double>(field.value) ||
                                             (std::holds_alternative<Series>(field.value) &&
                                              std::get<Series>(field.value).size() <= 2));
    return fieldValueText(field) + (hasUnit ? ' ' + field.spec.unit.label : QString());
}

// Long lists of equal length read alike, so the row shows the first place where they differ.
std::vector<Cell> changeRow(const PlacedField& old, const PlacedField& now) {
    QString before = valueWithUnit(old.field);
    QString after = valueWithUnit(now.field);
    const auto* oldList = std::get_if<Series>(&old.field.value);
    const auto* newList = std::get_if<Series>(&now.field.value);
    if (before == after && oldList != nullptr && newList != nullptr) {
        const auto [oldAt, newAt] = std::ranges::mismatch(*oldList, *newList);
        const QString position = QString::number(oldAt - oldList->begin() + 1);
        const auto describe = [&](const std::optional<double>& value) {
            return Tr::tr("%1 at position %2")
                .arg(value ? now.field.spec.unit.format(*value, 10) : "—", position);
        };
        const bool differsAgain = !std::equal(oldAt + 1, oldList->end(), newAt + 1, newList->end());
        before = describe(*oldAt);
        after = describe(*newAt) + (differsAgain ? Tr::tr(", and others") : QString());
    } else if (before == after) {
        after = Tr::tr("other values");
    }
    return {now.group, fieldName(now.field), before, after};
}

} // namespace

ResultTable differencesTable(const AnyScenario& scenario, int environment,
                             const Baseline& baseline) {
    ResultTable table{
        .id = "differences",
        .title = Tr::tr("Parameters that differ"),
        .columns = {{Tr::tr("Group")},
                    {Tr::tr("Parameter")},
                    {baseline.fileName.isEmpty() ? Tr::tr("Pinned") : baseline.fileName},
                    {Tr::tr("This scenario")}}};
    const QString inView = environmentNames(scenario).value(environment);
    const QString beside = environmentNames(baseline.scenario)
                               .value(baseline.environmentBeside(scenario, environment));
    if (inView != beside)
        table.rows.push_back({QString(), Tr::tr("Environment in view"), beside, inView});

    const std::vector<PlacedField> oldFields = placedFields(baseline.scenario);
    QHash<QString, const PlacedField*> unmatched;
    for (const PlacedField& old : oldFields)
        unmatched.insert(old.identity, &old);
    for (const PlacedField& now : placedFields(scenario)) {
        const PlacedField* old = unmatched.take(now.identity);
        if (old == nullptr)
            table.rows.push_back({now.group, fieldName(now.field), {}, valueWithUnit(now.field)});
        else if (old->field.value != now.field.value)
            table.rows.push_back(changeRow(*old, now));
    }
    for (const PlacedField& old : oldFields) {
        if (unmatched.contains(old.identity))
            table.rows.push_back({old.group, fieldName(old.field), valueWithUnit(old.field), {}});
    }
    if (table.rows.empty())
        table.note = Tr::tr("No parameter differs.");
    return table;
}

} // namespace pesca
