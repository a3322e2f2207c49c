#pragma once

#include "core/fields/any_scenario.h"

namespace pesca {

/// A value as each of two scenarios has it. It is empty in one that lacks it.
struct ValueChange {
    /// For a cell of a table, its path ends in the row's number, and its label in the row's name.
    Field field;
    FieldValue own;
    FieldValue other;
};

/// The least that one scenario can take from another: a value, a rule, a table or a fit.
struct Difference {
    enum class Kind { Values, Added, Removed, Renamed };

    Kind kind = Kind::Values;
    /// The path of its one value, or of what holds its values.
    QString key;
    /// As the window names it: "Growth", or "Policies: " and the name of one.
    QString group;
    std::vector<ValueChange> changes;
    /// Where the data differ and each scenario has its own fit: what that fit changed.
    std::vector<ValueChange> ofFit;

    /// Taking it sets these, by path, after giving the list at `key` so many entries.
    FieldValues values;
    std::optional<int> entries;

    /// It names the difference while others come and go.
    QString id() const { return group + '/' + key.section('.', -1); }
    /// The list or table that holds it, or else its own key.
    QString topKey() const { return key.section('.', 0, 0); }
    bool addsOrRemoves() const { return kind == Kind::Added || kind == Kind::Removed; }
};

/// All that differs, in the order of the file. Entries of lists are matched by name, so a new order
/// is no difference.
std::vector<Difference> findDifferences(const AnyScenario& own, const AnyScenario& other);

} // namespace pesca
