#pragma once

#include "ui/desktop/document/document.h"
#include "ui/desktop/import/table_preview.h"

namespace pesca {

/// An entry of the Data menu. It usually opens a dialog, and edits the document.
struct Tool {
    QString id;
    QString label;
    std::function<void(Document&, QWidget* parent)> run;
    /// How it reads a table.
    TablePreview::Examine examine;
    /// The same as run, on a table at hand.
    std::function<void(Document&, QWidget* parent, ChosenTable)> runOn;
};

std::vector<Tool> toolsFor(const AnyScenario& scenario);

} // namespace pesca
