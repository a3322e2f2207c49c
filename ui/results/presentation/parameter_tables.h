#pragma once

#include "core/common/result_table.h"
#include "core/fields/field_tree.h"

namespace pesca {

/// A stored field with the place where the window shows it.
struct PlacedField {
    /// "Growth", or "Policies: " and the name of one.
    QString group;
    Field field;
    /// Of the group that holds it.
    GroupSpec groupSpec;
};

enum class Records { LeftOut, Included };

/// Every field that a file stores, in its order.
std::vector<PlacedField> placedFields(const AnyScenario& scenario,
                                      Records records = Records::LeftOut);

/// Of a row of a group's lists: its season, or else its number.
Cell rowLabel(const GroupSpec& group, std::size_t row);
/// A source lists its parameters by their keys, if PESCA wrote it.
QString keysAsLabels(const QString& text, const FieldGroup& tree);
/// The label with the symbol: "Adult biomass, B".
QString fieldName(const Field& field);
/// The value in the window's unit, without that unit. A long list or a grid gives only its size.
QString fieldValueText(const Field& field, int digits = 4);

enum class ParameterForm {
    Page,  ///< values as people read them
    Sheet, ///< numbers as numbers, and grids in full
};

/// A table of every parameter, followed by one for each set of data that the scenario holds.
std::vector<ResultTable> parameterTables(const AnyScenario& scenario, ParameterForm form);

/// The fields at these paths, for a report's first page.
ResultTable inputsTable(const AnyScenario& scenario, const QStringList& paths);

} // namespace pesca
