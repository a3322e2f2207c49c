#include "ui/render/charts/text_block.h"

#include "core/common/spelling.h"

#include <QApplication>
#include <QPainter>
#include <QTextLayout>

namespace pesca {
namespace {

// In sizes of the font. Its own spacing differs widely between systems.
constexpr double lineSpacing = 1.2;
constexpr double baselineDepth = 0.95;

} // namespace

QFont chartFont(int pixels, bool bold) {
    QFont font = QApplication::font();
    font.setPixelSize(pixels);
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferVerticalHinting);
    return font;
}

QStringList wrapLines(const QString& text, const QFont& font, double width) {
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    QStringList lines;
    for (const QString& typed : text.split('\n')) {
        const QString paragraph = printable(typed);
        QTextLayout layout(paragraph, font);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width);
            lines << paragraph.mid(line.textStart(), line.textLength()).trimmed();
        }
        layout.endLayout();
    }
    return lines;
}

TextBlock::TextBlock(const QString& text, const QFont& textFont, double width,
                     Qt::Alignment alignment)
    : font(textFont), side(alignment) {
    if (text.isEmpty())
        return;
    const QFontMetricsF metrics(font);
    // Most are ticks, of which each drawing has many, and they need no wrapping.
    lines = {printable(text)};
    box.setWidth(metrics.horizontalAdvance(lines.front()));
    if (box.width() > width || text.contains('\n')) {
        lines = wrapLines(text, font, width);
        box.setWidth(0);
        for (const QString& line : lines)
            box.setWidth(std::max(box.width(), metrics.horizontalAdvance(line)));
    }
    box.setHeight(double(lines.size()) * lineSpacing * font.pixelSize());
    splitsAWord = lines.size() > 1 &&
                  std::ranges::any_of(text.simplified().split(' '), [&](const QString& word) {
                      return metrics.horizontalAdvance(word) > width;
                  });
}

void TextBlock::keepWithin(const QRectF& bounds) {
    box.moveLeft(std::max(bounds.left(), std::min(box.left(), bounds.right() - box.width())));
    box.moveTop(std::max(bounds.top(), std::min(box.top(), bounds.bottom() - box.height())));
}

void TextBlock::draw(QPainter& painter) const {
    const QFontMetricsF metrics(font);
    const double width = isTurned ? box.height() : box.width();
    const double shareBefore = side == Qt::AlignRight ? 1 : side == Qt::AlignHCenter ? 0.5 : 0;
    painter.save();
    painter.setFont(font);
    painter.translate(isTurned ? box.bottomLeft() : box.topLeft());
    painter.rotate(isTurned ? -90 : 0);
    double baseline = baselineDepth * font.pixelSize();
    for (const QString& line : lines) {
        painter.drawText(QPointF(shareBefore * (width - metrics.horizontalAdvance(line)), baseline),
                         line);
        baseline += lineSpacing * font.pixelSize();
    }
    painter.restore();
}

TextBlock headingBlock(const QString& text, const QFont& font, double width) {
    TextBlock flowed(text, font, width, Qt::AlignHCenter);
    const qsizetype unit = text.lastIndexOf(" (");
    if (unit <= 0 || flowed.lines.size() == 1)
        return flowed;
    TextBlock parted(QString(text).replace(unit, 1, '\n'), font, width, Qt::AlignHCenter);
    return parted.lines.size() <= flowed.lines.size() ? parted : flowed;
}

} // namespace pesca
