#pragma once

#include "core/fields/any_scenario.h"

namespace pesca {

/// A snapshot of a scenario's declarations and values, in the order declared.
struct FieldGroup {
    QString path;
    GroupSpec spec;
    bool isList = false; ///< then groups holds its entries
    std::vector<Field> fields;
    std::vector<FieldGroup> groups;

    /// The value of its "name" field, if it has one.
    QString name() const;
    /// The fields of this group and all below it.
    std::vector<Field> allFields() const;
    const Field* findField(const QString& fieldPath) const;
    const FieldGroup* findGroup(const QString& groupPath) const;
};

FieldGroup describeFields(const AnyScenario& scenario);
/// The same for any declarations.
FieldGroup describeFields(const std::function<void(FieldVisitor&)>& declare);

/// A [table] of the file, or an entry of a [[list]], with the fields that it stores.
struct FileTable {
    QString path;
    QString header;
    GroupSpec spec;
    std::vector<Field> fields;
};

/// In the file's order. The first has no header, and holds the keys at the top.
std::vector<FileTable> fileTables(const AnyScenario& scenario);

/// The values that some of these results rest on. While they are equal, so are the results.
std::vector<FieldValue> valuesAffecting(Results results,
                                        const std::function<void(FieldVisitor&)>& declare);
/// The paths of the fields that none of them rests on.
QStringList pathsNotAffecting(Results results, const AnyScenario& scenario);

/// Why its value is not allowed, in the window's units.
std::optional<Problem> valueProblem(const Field& field);
/// The first reason why the scenario cannot be used: a value out of range, or a rule across fields.
std::optional<Problem> firstProblem(const AnyScenario& scenario);
/// Throws InputError with that reason, after the name of the file that brought it, if any.
AnyScenario requireUsable(AnyScenario scenario, const QString& source = {});

/// Empty for a kind of scenario that has no such list.
QStringList entryNames(const AnyScenario& scenario, const QString& listPath);
inline QStringList environmentNames(const AnyScenario& scenario) {
    return entryNames(scenario, "environment");
}

} // namespace pesca
