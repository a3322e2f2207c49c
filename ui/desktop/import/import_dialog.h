#pragma once

#include "ui/desktop/import/table_preview.h"
#include "ui/desktop/widgets/dialogs.h"

class QCheckBox;

namespace pesca {

/// Asks for a file, and previews it in a dialog named "importDialog". Empty if the user cancels.
std::optional<DataTable> importTable(QWidget* parent, const QString& title,
                                     const std::vector<WantedColumn>& wanted);

/// The same for a table at hand, such as pastedTable(text).
std::optional<DataTable> importTable(QWidget* parent, const QString& title,
                                     const std::vector<WantedColumn>& wanted, TableSource source);

/// The same with an examination of the caller's own.
std::optional<DataTable> importTable(QWidget* parent, const QString& title,
                                     const TablePreview::Examine& examine, TableSource source);

/// The same from earlier choices, and with what the scenario needs to keep the table.
std::optional<PreviewedTable> previewTable(QWidget* parent, const QString& title,
                                           const TablePreview::Examine& examine, ChosenTable chosen,
                                           QCheckBox* option = nullptr);
TablePreview::Examine examineFor(std::vector<WantedColumn> wanted);

FileType tableFileType();
/// Asks for a file and opens it. Empty if the user cancels, or after telling why it cannot be read.
std::optional<TableSource> askForTable(QWidget* parent);
std::optional<TableSource> openTableOrTell(QWidget* parent, const QString& path);

} // namespace pesca
