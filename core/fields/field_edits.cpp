#include "core/fields/field_edits.h"

#include "core/common/errors.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/fields/field_tree.h"

namespace pesca {
namespace {

// A value leaves the map once its field is found.
bool takeValue(Field& field, FieldValues& values) {
    auto entry = values.extract(field.path);
    if (!entry || entry.mapped() == field.value)
        return false;
    field.value = std::move(entry.mapped());
    if (const auto problem = valueProblem(field))
        throw InputError(problem->message);
    return true;
}

} // namespace

AnyScenario withValues(const AnyScenario& scenario, FieldValues values) {
    FunctionVisitor setter([&](Field& field) { return takeValue(field, values); });
    return scenario.visited(setter);
}

AnyScenario withList(const AnyScenario& scenario, const QString& listPath,
                     const std::function<void(const ListHandle&)>& change) {
    FunctionVisitor editor({}, [&](const QString& path, const auto& list, const GroupSpec& spec) {
        if (path != listPath)
            return;
        change(list);
        if (list.size() < spec.minEntries)
            throw InputError(Tr::tr("The last entry cannot be removed."));
        if (list.size() > limits::listEntries)
            throw InputError(Tr::tr("A list holds at most %1 entries.").arg(limits::listEntries));
    });
    return scenario.visited(editor);
}

AnyScenario withFields(const AnyScenario& scenario, FieldValues values) {
    QStringList changedPaths;
    FunctionVisitor setter([&](Field& field) {
        const bool changes = takeValue(field, values);
        if (changes)
            changedPaths << field.path;
        return changes;
    });
    setter.markAsEditing();
    const AnyScenario edited = scenario.visited(setter);
    if (!values.empty())
        throw InputError(Tr::tr("This scenario has no parameter %1.").arg(values.begin()->first));
    return requireUsable(edited.withAbout(withoutWarningsOf(changedPaths, edited.about())));
}

AnyScenario withField(const AnyScenario& scenario, const QString& path, const FieldValue& value) {
    return withFields(scenario, {{path, value}});
}

AnyScenario withListEdit(const AnyScenario& scenario, const QString& listPath, ListEdit edit,
                         int index) {
    const AnyScenario edited = withList(scenario, listPath, [&](const ListHandle& list) {
        if (edit == ListEdit::Add)
            list.resize(list.size() + 1);
        else if (edit == ListEdit::Duplicate)
            list.duplicate(index);
        else
            list.erase(index);
    });
    if (edit == ListEdit::Remove)
        return requireUsable(edited);

    const FieldGroup tree = describeFields(edited);
    const std::vector<FieldGroup>& entries = tree.findGroup(listPath)->groups;
    const FieldGroup& added = edit == ListEdit::Add ? entries.back() : entries[index + 1];
    if (added.findField(added.path + ".name") == nullptr)
        return requireUsable(edited);
    QString wanted = added.name().isEmpty() ? Tr::tr("Unnamed") : added.name();
    if (const Field* type = added.findField(added.path + ".type");
        type != nullptr && added.name().isEmpty())
        wanted = type->options.front().label;
    return withField(edited, added.path + ".name",
                     uniqueName(wanted, textsOf(entries, &FieldGroup::name)));
}

QString uniqueName(const QString& wanted, const QStringList& taken) {
    QString name = wanted;
    for (int number = 2; taken.contains(name); ++number)
        name = wanted + ' ' + QString::number(number);
    return name;
}

} // namespace pesca
