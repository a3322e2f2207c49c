#pragma once

#include <QWidget>

namespace pesca {

/// The widgets inside this one at which Tab stops, in reading order. Qt's own order is that in
/// which they were made, and ours are made as they are first seen.
QWidgetList tabStopsIn(const QWidget& parent);

} // namespace pesca
