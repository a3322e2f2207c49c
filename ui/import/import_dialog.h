#pragma once

#include "ui/import/table_preview.h"

namespace pesca {

/// Asks for a file, and previews it in a dialog named "importDialog". Empty if the user cancels.
std::optional<DataTable> importTable(QWidget* parent, const QString& title,
                                     const std::vector<WantedColumn>& wanted);

/// The same for a table at hand, such as pastedTable(text).
std::optional<DataTable> importTable(QWidget* parent, const QString& title,
                                     const std::vector<WantedColumn>& wanted, TableSource source);

} // namespace pesca
