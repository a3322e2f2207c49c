#pragma once

#include "ui/desktop/import/kept_tables.h"
#include "ui/results/calibration/fit_tools.h"

namespace pesca::calibration {

/// Shows a tool's inputs on the left and their result on the right, which follows each change.
/// Apply makes one step of undo.
void openFit(const FitTool& tool, Document& document, QWidget* parent,
             std::optional<ImportedTable> offered = {});

/// Turns to the environment that the fit to history gave.
void showFittedEnvironment(Document& document);

} // namespace pesca::calibration
