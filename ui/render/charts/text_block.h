#pragma once

#include <QFont>
#include <QRectF>
#include <QStringList>

class QPainter;

namespace pesca {

/// Sized in pixels, so that a chart is laid out alike on a screen and in a file.
QFont chartFont(int pixels, bool bold = false);

/// A word is split only if it is wider than a whole line.
QStringList wrapLines(const QString& text, const QFont& font, double width);

/// Plain text, wrapped and measured. Its box starts at the origin, and is then moved into place.
struct TextBlock {
    TextBlock() = default;
    TextBlock(const QString& text, const QFont& textFont, double width = 1e6,
              Qt::Alignment alignment = Qt::AlignLeft);

    QStringList lines;
    QFont font;
    Qt::Alignment side;
    QRectF box;
    bool splitsAWord = false;
    /// It reads from the bottom up.
    bool isTurned = false;

    /// Moves it the least that brings it inside.
    void keepWithin(const QRectF& bounds);
    void draw(QPainter& painter) const;
};

/// The same for a text that ends in a unit in brackets, before which it prefers to break.
TextBlock headingBlock(const QString& text, const QFont& font, double width);

} // namespace pesca
