#include "ui/render/charts/chart_frame.h"

#include "ui/results/presentation/chart_parts.h"

namespace pesca {
namespace {

void drawKey(QCPPainter* painter, const LegendEntry& entry) {
    const QRectF& key = entry.key;
    const auto steps = double(entry.fills.size());
    for (std::size_t step = 0; step < entry.fills.size(); ++step)
        painter->fillRect(key.adjusted(key.width() * double(step) / steps, 0, 0, 0),
                          entry.fills[step]);
    if (!entry.style)
        return;
    painter->setPen(toPen(*entry.style));
    painter->drawLine(QLineF(key.left(), key.center().y(), key.right(), key.center().y()));
    const QCPScatterStyle marker = toScatterStyle(*entry.style);
    marker.applyTo(painter, Qt::NoPen);
    marker.drawShape(painter, key.center());
}

void drawLeader(QCPPainter* painter, const PlacedLabel& label, const QColor& ink) {
    if (label.leader == Leader::None)
        return;
    const bool hasArrow = label.leader == Leader::Arrow;
    painter->setPen(QPen(ink, hasArrow ? 1.2 : 0.8));
    painter->drawLine(label.line);
    if (hasArrow)
        QCPLineEnding(QCPLineEnding::esSpikeArrow, 7, 9)
            .draw(painter, QCPVector2D(label.line.p2()),
                  QCPVector2D(label.line.dx(), label.line.dy()));
}

} // namespace

QColor inkOf(const QCustomPlot& plot) {
    return plot.palette().color(QPalette::Active, QPalette::Text);
}

QPen toPen(const Style& style) {
    QPen pen(style.color, style.width, style.line, Qt::FlatCap, Qt::BevelJoin);
    if (style.line == Qt::CustomDashLine)
        pen.setDashPattern(style.dashes);
    return pen;
}

QCPScatterStyle toScatterStyle(const Style& style) {
    const auto filled = [&](QCPScatterStyle::ScatterShape shape) {
        return QCPScatterStyle(shape, QPen(Qt::white, 0.8), style.color, style.markerSize + 1);
    };
    const auto outlined = [&](QCPScatterStyle::ScatterShape shape) {
        return QCPScatterStyle(shape, QPen(style.color, 1.8), Qt::NoBrush, style.markerSize);
    };
    switch (style.marker) {
    case Marker::None:
        break;
    case Marker::Circle:
        return outlined(QCPScatterStyle::ssCircle);
    case Marker::Disc:
        return filled(QCPScatterStyle::ssCircle);
    case Marker::Square:
        return filled(QCPScatterStyle::ssSquare);
    case Marker::Diamond:
        return filled(QCPScatterStyle::ssDiamond);
    case Marker::Triangle:
        return filled(QCPScatterStyle::ssTriangle);
    case Marker::Cross:
        return outlined(QCPScatterStyle::ssCross);
    case Marker::Star:
        return outlined(QCPScatterStyle::ssStar);
    }
    return {};
}

ChartFrame::ChartFrame(QCustomPlot* plot, const ChartLayout& layout)
    : QCPLayerable(plot, "legend"), layout_(layout) {}

void ChartFrame::applyDefaultAntialiasingHint(QCPPainter* painter) const {
    painter->setAntialiasing(true);
}

void ChartFrame::draw(QCPPainter* painter) {
    const QColor ink = inkOf(*parentPlot());
    for (const LegendEntry& entry : layout_.legend.entries)
        drawKey(painter, entry);
    for (const PlacedLabel& label : layout_.labels) {
        drawLeader(painter, label, ink);
        painter->fillRect(label.text.box, translucent(parentPlot()->palette().base().color(), 0.7));
    }
    painter->setPen(ink);
    for (const TextBlock& text : layout_.texts)
        text.draw(*painter);
    for (const LegendEntry& entry : layout_.legend.entries)
        entry.name.draw(*painter);
    for (const PlacedLabel& label : layout_.labels)
        label.text.draw(*painter);
}

} // namespace pesca
