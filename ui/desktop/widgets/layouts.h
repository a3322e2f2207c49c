#pragma once

#include <QBoxLayout>

namespace pesca {

/// Gives the widget a layout without margins, which starts with these parts. A spacing of -1 is the
/// style's.
QVBoxLayout* columnIn(QWidget* widget, const QWidgetList& parts = {}, int spacing = -1);
QHBoxLayout* rowIn(QWidget* widget, const QWidgetList& parts = {}, int spacing = -1);

} // namespace pesca
