#pragma once

#include <QComboBox>

class QAbstractScrollArea;

namespace pesca {

/// Keeps the wheel from changing a control that merely passes under the pointer as a page scrolls.
void ignoreWheelUntilFocused(QWidget* control);
/// A box that does so, and that a long entry does not widen.
QComboBox* choiceBox(const QString& name, const QString& label = {});
/// For a table or list that is as tall as its rows: the wheel scrolls the page around it.
void leaveScrollingToPage(QAbstractScrollArea* view);

} // namespace pesca
