#pragma once

#include "core/io/tables/data_table.h"
#include "ui/desktop/grids/grid_model.h"

class QWidget;

namespace pesca {

/// The columns to look for in a file: each field by its key, its label and the usual synonyms, in
/// the unit that its key ends in.
std::vector<WantedColumn> wantedColumnsOf(const GridSpec& spec);

/// A survey at length has its own import, which takes other layouts.
bool holdsLengths(const GridModel& model);

/// Previews the table, and replaces the grid's values with it if the user accepts.
void importIntoGrid(QWidget* parent, GridModel& model, TableSource source);

/// Cells with headers are imported. Others go in from the corner on, in the units shown.
/// Throws InputError.
void pasteIntoGrid(QWidget* parent, GridModel& model, const QString& text, GridCell corner);

} // namespace pesca
