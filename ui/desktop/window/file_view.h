#pragma once

#include "ui/desktop/window/workspace.h"

/// Where the user left each recent file: the tab, environment, rule, comparison and the choices in
/// dialogs. It is kept with the user's settings, and is no part of the scenario.
namespace pesca {

Workspace* openAsLeft(QWidget* parent, std::unique_ptr<Document> document);
void rememberView(Workspace& workspace);

} // namespace pesca
