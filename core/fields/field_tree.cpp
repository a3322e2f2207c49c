#include "core/fields/field_tree.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"

namespace pesca {
namespace {

class TreeBuilder : public FieldVisitor {
public:
    FieldGroup take() { return std::move(open_.front()); }

private:
    bool visit(Field& field) override {
        open_.back().fields.push_back(std::move(field));
        return false;
    }
    void enter(Section section, const GroupSpec& spec) override {
        open_.push_back({.path = path(), .spec = spec, .isList = section == Section::List});
    }
    void leave(Section /*section*/, const GroupSpec& /*spec*/) override {
        FieldGroup finished = std::move(open_.back());
        open_.pop_back();
        open_.back().groups.push_back(std::move(finished));
    }

    std::vector<FieldGroup> open_{1};
};

class ValueCollector : public FieldVisitor {
public:
    explicit ValueCollector(Results results) : results_(results) {}

    std::vector<FieldValue> values;

private:
    bool visit(Field& field) override {
        if ((field.spec.affects & results_) != 0)
            values.push_back(std::move(field.value));
        return false;
    }

    Results results_;
};

} // namespace

QString FieldGroup::name() const {
    const Field* field = findField(path + ".name");
    return field != nullptr ? std::get<QString>(field->value) : QString();
}

std::vector<Field> FieldGroup::allFields() const {
    std::vector<Field> all = fields;
    for (const FieldGroup& group : groups)
        std::ranges::move(group.allFields(), std::back_inserter(all));
    return all;
}

const Field* FieldGroup::findField(const QString& fieldPath) const {
    if (const auto own = std::ranges::find(fields, fieldPath, &Field::path); own != fields.end())
        return &*own;
    for (const FieldGroup& group : groups) {
        if (const Field* field = group.findField(fieldPath))
            return field;
    }
    return nullptr;
}

const FieldGroup* FieldGroup::findGroup(const QString& groupPath) const {
    if (path == groupPath)
        return this;
    for (const FieldGroup& group : groups) {
        if (const FieldGroup* found = group.findGroup(groupPath))
            return found;
    }
    return nullptr;
}

FieldGroup describeFields(const AnyScenario& scenario) {
    return describeFields([&](FieldVisitor& visitor) { scenario.visited(visitor); });
}

FieldGroup describeFields(const std::function<void(FieldVisitor&)>& declare) {
    TreeBuilder builder;
    declare(builder);
    return builder.take();
}

std::vector<FieldValue> valuesAffecting(Results results,
                                        const std::function<void(FieldVisitor&)>& declare) {
    ValueCollector collector(results);
    declare(collector);
    return std::move(collector.values);
}

QStringList pathsNotAffecting(Results results, const AnyScenario& scenario) {
    QStringList paths;
    for (const Field& field : describeFields(scenario).allFields()) {
        if ((field.spec.affects & results) == 0)
            paths << field.path;
    }
    return paths;
}

std::optional<Problem> firstProblem(const AnyScenario& scenario) {
    for (const Field& field : describeFields(scenario).allFields()) {
        if (field.spec.scope == Scope::WindowOnly)
            continue;
        if (const auto message = checkValue(field, field.spec.unit))
            return Problem{field.path, field.spec.label + ": " + *message};
    }
    const std::vector<Problem> problems = scenario.problems();
    return problems.empty() ? std::nullopt : std::optional(problems.front());
}

void checkNames(const QStringList& names, const QString& listPath, std::vector<Problem>& problems) {
    for (qsizetype index = 0; index < names.size(); ++index) {
        const QString path = QString("%1.%2.name").arg(listPath).arg(index + 1);
        if (names[index].trimmed().isEmpty())
            problems.push_back({path, Tr::tr("The name is empty. Give it one.")});
        else if (names.indexOf(names[index]) != index)
            problems.push_back({path, Tr::tr("The name “%1” is used twice. Change one of them.")
                                          .arg(excerpt(names[index]))});
    }
}

QStringList entryNames(const AnyScenario& scenario, const QString& listPath) {
    const FieldGroup tree = describeFields(scenario);
    const FieldGroup* list = tree.findGroup(listPath);
    return list != nullptr ? textsOf(list->groups, &FieldGroup::name) : QStringList();
}

} // namespace pesca
