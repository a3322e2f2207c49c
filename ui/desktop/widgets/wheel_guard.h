#pragma once

class QWidget;

namespace pesca {

/// Keeps the wheel from changing a control that merely passes under the pointer as a page scrolls.
void ignoreWheelUntilFocused(QWidget* control);

} // namespace pesca
