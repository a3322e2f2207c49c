#pragma once

#include <QColor>

class QLayout;
class QWidget;

namespace pesca {

enum class Ink { Accent, Good, Bad, Caution };

/// A colour of text that reads on the system's palette, light or dark.
QColor inkColor(Ink ink);
/// The same for a style sheet: "color: #…".
QString inkStyle(Ink ink);

/// Qt 6.4 leaves placeholders black under some dark themes.
void keepPlaceholdersReadable();

/// The type scale, around the system's font.
enum class TextSize { Quiet, Heading, Figure };
void setTextSize(QWidget* widget, TextSize size);

/// A frame on the ground of a field, with this layout.
QWidget* cardAround(QLayout* layout);

/// For the one button that a page or dialog leads to.
void makePrimary(QWidget* button);

/// Draws a frame over a widget that has no sign of its own, while the keyboard has brought it the
/// focus.
void showKeyboardFocus(QWidget* widget);

} // namespace pesca
