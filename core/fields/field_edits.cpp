#include "core/fields/field_edits.h"

#include "core/common/errors.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/fields/field_tree.h"

namespace pesca {
namespace {

class FieldSetter : public FieldVisitor {
public:
    explicit FieldSetter(std::map<QString, FieldValue> values) : values_(std::move(values)) {}
    bool isEditing() const override { return true; }

    QStringList changedPaths;

    void requireAllSet() const {
        if (!values_.empty())
            throw InputError(
                Tr::tr("This scenario has no parameter %1.").arg(values_.begin()->first));
    }

private:
    bool visit(Field& field) override {
        auto entry = values_.extract(field.path);
        if (!entry || entry.mapped() == field.value)
            return false;
        field.value = std::move(entry.mapped());
        if (const auto message = checkValue(field, field.spec.unit))
            throw InputError(field.spec.label + ": " + *message);
        changedPaths << field.path;
        return true;
    }

    std::map<QString, FieldValue> values_;
};

class ListEditor : public FieldVisitor {
public:
    ListEditor(QString listPath, ListEdit edit, int index)
        : listPath_(std::move(listPath)), edit_(edit), index_(index) {}

private:
    bool visit(Field& /*field*/) override { return false; }

    void adjustList(const ListHandle& list, const GroupSpec& spec) override {
        if (path() != listPath_)
            return;
        if (edit_ == ListEdit::Remove && list.size() <= spec.minEntries)
            throw InputError(Tr::tr("The last entry cannot be removed."));
        if (edit_ != ListEdit::Remove && list.size() >= limits::listEntries)
            throw InputError(Tr::tr("A list holds at most %1 entries.").arg(limits::listEntries));
        if (edit_ == ListEdit::Add)
            list.resize(list.size() + 1);
        else if (edit_ == ListEdit::Duplicate)
            list.duplicate(index_);
        else
            list.erase(index_);
    }

    QString listPath_;
    ListEdit edit_;
    int index_;
};

// A source's warning is about its values, and goes when the user has replaced the last of them.
AnyScenario withoutWarningsOf(const QStringList& paths, const AnyScenario& scenario) {
    if (sourceWarnings(scenario.about()).isEmpty())
        return scenario;
    About about = scenario.about();
    std::vector<Source> kept;
    for (Source source : about.sources) {
        QStringList named = source.parameters.split(", ");
        named.removeIf(
            [&](const QString& path) { return !source.warning.isEmpty() && paths.contains(path); });
        source.parameters = named.join(", ");
        if (!named.isEmpty())
            kept.push_back(std::move(source));
    }
    about.sources = std::move(kept);
    return scenario.withAbout(about);
}

AnyScenario requireUsable(AnyScenario scenario) {
    if (const auto problem = firstProblem(scenario))
        throw InputError(problem->message);
    return scenario;
}

} // namespace

AnyScenario withFields(const AnyScenario& scenario, const std::map<QString, FieldValue>& values) {
    FieldSetter setter(values);
    const AnyScenario edited = scenario.visited(setter);
    setter.requireAllSet();
    return requireUsable(withoutWarningsOf(setter.changedPaths, edited));
}

AnyScenario withField(const AnyScenario& scenario, const QString& path, const FieldValue& value) {
    return withFields(scenario, {{path, value}});
}

AnyScenario withListEdit(const AnyScenario& scenario, const QString& listPath, ListEdit edit,
                         int index) {
    ListEditor editor(listPath, edit, index);
    const AnyScenario edited = scenario.visited(editor);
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
