#pragma once

class QToolBar;

namespace pesca {

class MainWindow;

/// Replaces the window's menus and tools with those of its document, in the current language.
void createMenus(MainWindow& window, QToolBar& toolBar);

/// As the File menu does it.
void writeBrief(MainWindow& window);

} // namespace pesca
