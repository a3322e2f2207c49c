#pragma once

namespace pesca {

class MainWindow;

/// Offers each piece of work that killed programs left unsaved. The first one recovered goes in
/// this window, and each other in one of its own. Returns whether any was.
bool offerRecovery(MainWindow& window);

} // namespace pesca
