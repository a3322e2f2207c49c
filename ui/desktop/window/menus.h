#pragma once

#include <QMap>
#include <QToolBar>

namespace pesca {

class MainWindow;

/// The menus' actions, by their untranslated object names.
using Commands = QMap<QString, QAction*>;

/// Replaces the window's menus and tools with those of its document, in the current language.
Commands createMenus(MainWindow& window, QToolBar& toolBar);

} // namespace pesca
