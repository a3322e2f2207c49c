#pragma once

#include "core/io/tables/table_layout.h"

namespace pesca {

constexpr int mostLabelColumns = 100;

QString textsAt(const RawRow& row, const std::vector<int>& columns);

/// Whether a column that is not read only counts the rows, as R's row names do.
bool numbersRows(const DataTable& table, int column);

/// The columns, among the first so many, that hold texts or codes of zones, species and the like.
std::vector<int> labelColumnsOf(const TableLayout& table);

/// Fills a year, zone or species that is written only in the first of its rows.
void fillLabelsDown(TableLayout& table);

/// Keeps the rows with one of the labels in that column.
void filterRows(TableLayout& table, int column, const QStringList& labels);

/// Lists the column among those that rows can be chosen by.
const LabelColumn& offerLabels(TableLayout& table, int column);

/// Asks to choose rows by that column. `remedy` names any other way out.
void askForRows(TableLayout& table, int column, const QString& message,
                const QString& otherOption = {});

} // namespace pesca
