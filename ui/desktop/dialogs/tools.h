#pragma once

#include "ui/desktop/document/document.h"

namespace pesca {

/// An entry of the Data menu. It usually opens a dialog, and edits the document.
struct Tool {
    QString id;
    QString label;
    std::function<void(Document&, QWidget* parent)> run;
};

std::vector<Tool> toolsFor(const AnyScenario& scenario);

} // namespace pesca
