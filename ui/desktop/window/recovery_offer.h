#pragma once

namespace pesca {

class MainWindow;

/// Offers the work that a killed program left unsaved. Returns whether the window now shows some.
bool offerRecovery(MainWindow& window);

} // namespace pesca
