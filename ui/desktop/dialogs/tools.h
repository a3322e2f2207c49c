#pragma once

#include "ui/desktop/document/document.h"
#include "ui/desktop/import/table_preview.h"

namespace pesca {

/// An entry of the Data menu. It usually opens a dialog, and edits the document.
struct Tool {
    QString id;
    QString label;
    /// How it reads a table.
    TablePreview::Examine examine;
    /// On a table at hand, if there is one.
    std::function<void(Document&, QWidget* parent, std::optional<ChosenTable>)> run;
};

std::vector<Tool> toolsFor(const AnyScenario& scenario);

} // namespace pesca
