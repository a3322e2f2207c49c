#pragma once

#include <functional>

class QRect;
class QWidget;

namespace pesca {

/// Calls `arrange` whenever the scroll area around the widget becomes narrower than `least` pixels,
/// or wide again. It starts as wide.
void whenRoomChanges(QWidget* widget, int least, std::function<void(bool isNarrow)> arrange);

/// Under this, a page puts its parts one below the other.
constexpr int leastPageWidth = 760;

/// In a moment, once what was just shown or unfolded has its place.
void scrollIntoView(QWidget* widget);
/// The same for a part of it, at once.
void scrollIntoView(QWidget* widget, const QRect& part);

} // namespace pesca
