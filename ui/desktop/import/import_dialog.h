#pragma once

#include "core/common/tr.h"
#include "ui/desktop/import/table_preview.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/progress_dialog.h"

class QCheckBox;

namespace pesca {

/// Shows the table, under those choices, in a dialog named "importDialog". Empty if the user
/// cancels.
std::optional<PreviewedTable> previewTable(QWidget* parent, const QString& title,
                                           const TablePreview::Examine& examine, ChosenTable chosen,
                                           QCheckBox* option = nullptr);
TablePreview::Examine examineFor(std::vector<WantedColumn> wanted);

/// Runs the reading off the GUI thread, and throws Cancelled after Cancel.
template <class Read>
auto readWithProgress(QWidget* parent, Read read) {
    return computeWithProgress(parent, Tr::tr("Reading the table…"), read);
}

FileType tableFileType();
/// Asks for a file and opens it. Empty if the user cancels, or after telling why it cannot be read.
std::optional<TableSource> askForTable(QWidget* parent);
std::optional<TableSource> openTableOrTell(QWidget* parent, const QString& path);

} // namespace pesca
