#pragma once

#include "ui/desktop/import/import_dialog.h"

namespace pesca {

class Document;

/// A table that the scenario keeps, as one use reads it.
struct KeptTable {
    QString label;
    DataTable table;
};

/// Previews a table and, if the user accepts, keeps it in the scenario as a step of undo.
std::optional<KeptTable> importAndKeep(QWidget* parent, Document& document, const QString& title,
                                       const TablePreview::Examine& examine, ChosenTable chosen,
                                       bool isClimateIndex = false);

/// Throws InputError if the scenario keeps none with this label.
const StoredTable& keptTable(const Document& document, const QString& label);
/// Reads a kept table with no dialog but for progress. It may have questions open.
DataTable examineKept(QWidget* parent, const StoredTable& stored,
                      const TablePreview::Examine& examine);

/// examineClimateTable, without the choices that were made for other uses.
DataTable examineAsClimate(const TableSource& source, const TableOptions& options);

} // namespace pesca
