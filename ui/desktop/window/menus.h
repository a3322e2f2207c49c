#pragma once

namespace pesca {

class MainWindow;

/// Replaces the window's menus with those of its document, in the current language. Each action has
/// an untranslated object name.
void createMenus(MainWindow& window);

} // namespace pesca
