#include "core/fields/field_tree.h"

#include "core/common/transformed.h"

#include <QRegularExpression>

namespace pesca {
namespace {

class TreeBuilder : public FieldVisitor {
public:
    FieldGroup take() {
        endGroup();
        return std::move(open_.front());
    }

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

// A group without a key adds its fields to the table that encloses it.
void addFileTables(const FieldGroup& group, std::size_t enclosing, std::vector<FileTable>& tables) {
    static const QRegularExpression entryNumber(R"(\.\d+)");
    std::ranges::copy_if(group.fields, std::back_inserter(tables[enclosing].fields),
                         [](const Field& field) { return field.spec.scope != Scope::WindowOnly; });
    for (const FieldGroup& inner : group.groups) {
        const bool isTable = !inner.isList && !inner.spec.key.isEmpty();
        const QString name = QString(inner.path).remove(entryNumber);
        if (isTable)
            tables.push_back(
                {inner.path, QString(group.isList ? "[[%1]]" : "[%1]").arg(name), inner.spec});
        addFileTables(inner, isTable ? tables.size() - 1 : enclosing, tables);
    }
}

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

std::vector<FileTable> fileTables(const AnyScenario& scenario) {
    std::vector<FileTable> tables(1);
    addFileTables(describeFields(scenario), 0, tables);
    return tables;
}

std::vector<FieldValue> valuesAffecting(Results results,
                                        const std::function<void(FieldVisitor&)>& declare) {
    std::vector<FieldValue> values;
    FunctionVisitor collector([&](Field& field) {
        if ((field.spec.affects & results) != 0)
            values.push_back(std::move(field.value));
        return false;
    });
    declare(collector);
    return values;
}

QStringList pathsNotAffecting(Results results, const AnyScenario& scenario) {
    QStringList paths;
    for (const Field& field : describeFields(scenario).allFields()) {
        if ((field.spec.affects & results) == 0)
            paths << field.path;
    }
    return paths;
}

std::optional<Problem> valueProblem(const Field& field) {
    if (const auto message = checkValue(field, field.spec.unit))
        return Problem{field.path, field.spec.label + ": " + *message};
    return {};
}

std::optional<Problem> firstProblem(const AnyScenario& scenario) {
    for (const Field& field : describeFields(scenario).allFields()) {
        if (auto problem = valueProblem(field); problem && field.spec.scope != Scope::WindowOnly)
            return problem;
    }
    return scenario.brokenRule();
}

AnyScenario requireUsable(AnyScenario scenario, const QString& source) {
    if (const auto problem = firstProblem(scenario))
        throw InputError(source.isEmpty() ? problem->message : source + ": " + problem->message);
    return scenario;
}

QStringList entryNames(const AnyScenario& scenario, const QString& listPath) {
    const FieldGroup tree = describeFields(scenario);
    const FieldGroup* list = tree.findGroup(listPath);
    return list != nullptr ? textsOf(list->groups, &FieldGroup::name) : QStringList();
}

} // namespace pesca
