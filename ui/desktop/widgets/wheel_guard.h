#pragma once

class QAbstractScrollArea;
class QWidget;

namespace pesca {

/// Keeps the wheel from changing a control that merely passes under the pointer as a page scrolls.
void ignoreWheelUntilFocused(QWidget* control);
/// For a table or list that is as tall as its rows: the wheel scrolls the page around it.
void leaveScrollingToPage(QAbstractScrollArea* view);

} // namespace pesca
