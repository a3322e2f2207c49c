#pragma once

#include "core/fields/any_scenario.h"

/// Edits by path, as the window makes them. Each returns a usable scenario, or throws InputError
/// with the reason in the window's units.
namespace pesca {

/// Sets several fields at once, for values that are only valid together.
AnyScenario withFields(const AnyScenario& scenario, FieldValues values);
AnyScenario withField(const AnyScenario& scenario, const QString& path, const FieldValue& value);

enum class ListEdit { Add, Duplicate, Remove };

/// Add appends an entry of default values. A new entry gets a name that no other has.
AnyScenario withListEdit(const AnyScenario& scenario, const QString& listPath, ListEdit edit,
                         int index = 0);

/// A ready-made entry for a list.
struct EntryTemplate {
    QString label;
    /// The scenario with the entry at the end of the list.
    AnyScenario added;
};

/// These two are steps of an edit, and may leave it unusable. No other value follows theirs, and a
/// path that the scenario lacks is passed over.
AnyScenario withValues(const AnyScenario& scenario, FieldValues values);
AnyScenario withList(const AnyScenario& scenario, const QString& listPath,
                     const std::function<void(const ListHandle&)>& change);

/// The wanted name, or it with the lowest number that makes it differ from those taken.
QString uniqueName(const QString& wanted, const QStringList& taken);

} // namespace pesca
