#include "ui/render/charts/chart_frame.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "ui/results/presentation/chart_parts.h"

namespace pesca {
namespace {

constexpr int framePadding = 8;
constexpr int legendRowHeight = 17;
constexpr int legendSwatchWidth = 28;
constexpr int legendFontPixels = 11;
constexpr std::size_t mostLegendEntries = 24;

int wrappedHeight(const QString& text, const QFont& font, int width) {
    return text.isEmpty()
               ? 0
               : QFontMetrics(font).boundingRect(0, 0, width, 0, Qt::TextWordWrap, text).height();
}

} // namespace

QFont chartFont(int pixels, bool bold) {
    QFont font = QApplication::font();
    font.setPixelSize(pixels);
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferVerticalHinting);
    return font;
}

QColor inkOf(const QCustomPlot& plot) {
    return plot.palette().color(QPalette::Active, QPalette::Text);
}

QPen toPen(const Style& style) {
    return {style.color, style.width, style.line, Qt::FlatCap, Qt::BevelJoin};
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

QCPColorGradient heatmapGradient() {
    // It darkens steadily, so that it reads in grey too.
    QCPColorGradient gradient;
    gradient.setColorStops({{0, QColor(0xFF, 0xFC, 0xE8)},
                            {0.35, QColor(0xB5, 0xE0, 0xB8)},
                            {0.7, QColor(0x4E, 0xAF, 0xC8)},
                            {1, QColor(0x24, 0x62, 0xA8)}});
    gradient.setNanHandling(QCPColorGradient::nhTransparent);
    return gradient;
}

ChartFrame::ChartFrame(QCustomPlot* plot) : QCPLayerable(plot, "legend") {}

int ChartFrame::panelTitleHeight(const QString& title, int width) {
    return wrappedHeight(title, chartFont(11, true), width);
}

void ChartFrame::collectLegend(const Chart& chart) {
    legend_.clear();
    const auto add = [&](const LegendEntry& entry) {
        if (!entry.name.isEmpty() &&
            std::ranges::count(legend_, entry.name, &LegendEntry::name) == 0)
            legend_.push_back(entry);
    };
    for (const Panel& panel : chart.panels) {
        for (const Curve& curve : panel.curves)
            add({.name = curve.name, .style = curve.style});
        for (const Area& area : panel.areas)
            add({.name = area.name, .fill = area.color});
        for (const Guide& guide : panel.guides)
            add({.name = guide.name, .style = guide.style});
        if (const auto& map = panel.heatmap)
            add({.name = Tr::tr("%1: from %2 (light) to %3 (dark)")
                             .arg(map->name, formatNumber(map->min / map->unit.scale),
                                  map->unit.format(map->max))});
    }
    if (const std::size_t count = legend_.size(); count > mostLegendEntries) {
        legend_.resize(mostLegendEntries);
        legend_.push_back({.name = Tr::tr("and %1 more").arg(count - mostLegendEntries),
                           .fill = Qt::transparent});
    }
}

int ChartFrame::layOutLegend(int width) {
    const QFontMetrics metrics(chartFont(legendFontPixels));
    QPoint at(0, 0);
    for (LegendEntry& entry : legend_) {
        entry.name = metrics.elidedText(entry.name.simplified(), Qt::ElideRight,
                                        width - legendSwatchWidth - 5);
        const int entryWidth = legendSwatchWidth + 5 + metrics.horizontalAdvance(entry.name);
        if (at.x() > 0 && at.x() + entryWidth > width)
            at = {0, at.y() + legendRowHeight};
        entry.at = at;
        at.rx() += entryWidth + 12;
    }
    return legend_.empty() ? 0 : at.y() + legendRowHeight;
}

QMargins ChartFrame::layOut(const Chart& chart, QSize size, bool withCredit) {
    chart_ = &chart;
    const int width = std::max(100, size.width() - 2 * framePadding);
    // On screen, the view's buttons sit to the right of the title.
    const int titleWidth = withCredit ? width : width - 100;
    const QFont titleFont = chartFont(13, true);
    const QRect title(framePadding, 5, titleWidth,
                      wrappedHeight(chart.title, titleFont, titleWidth));

    const QString footer =
        (chart.caption + '\n' + (withCredit ? chart.credit : QString())).trimmed();
    const int footerHeight = wrappedHeight(footer, chartFont(10), width);
    const QRect footerBox(framePadding, size.height() - 4 - footerHeight, width, footerHeight);
    texts_ = {{chart.title, titleFont, title}, {footer, chartFont(10), footerBox}};

    collectLegend(chart);
    legendTop_ = footerBox.top() - layOutLegend(width);
    return {2, title.bottom() + 2, 2, size.height() - legendTop_ + 3};
}

void ChartFrame::applyDefaultAntialiasingHint(QCPPainter* painter) const {
    painter->setAntialiasing(true);
}

void ChartFrame::draw(QCPPainter* painter) {
    if (chart_ == nullptr)
        return;
    painter->setPen(inkOf(*parentPlot()));
    for (const TextBlock& block : texts_) {
        painter->setFont(block.font);
        painter->drawText(block.box, Qt::TextWordWrap | Qt::TextDontClip, block.text);
    }
    painter->setFont(chartFont(11, true));
    const QList<QCPAxisRect*> rects = parentPlot()->axisRects();
    for (QCPAxisRect* rect : rects) {
        const QRect outer = rect->outerRect();
        const QRect box(outer.left() + 6, outer.top(), outer.width() - 8,
                        rect->top() - outer.top() - 3);
        painter->drawText(box,
                          Qt::AlignHCenter | Qt::AlignBottom | Qt::TextWordWrap | Qt::TextDontClip,
                          rect->objectName());
    }
    painter->setFont(chartFont(legendFontPixels));
    for (const LegendEntry& entry : legend_)
        drawLegendEntry(painter, entry);
}

void ChartFrame::drawLegendEntry(QCPPainter* painter, const LegendEntry& entry) const {
    const QRectF swatch(entry.at + QPoint(framePadding, legendTop_ + 3),
                        QSizeF(legendSwatchWidth, 11));
    if (entry.style) {
        painter->setPen(toPen(*entry.style));
        painter->drawLine(
            QLineF(swatch.left(), swatch.center().y(), swatch.right(), swatch.center().y()));
        const QCPScatterStyle marker = toScatterStyle(*entry.style);
        marker.applyTo(painter, Qt::NoPen);
        marker.drawShape(painter, swatch.center());
    } else if (entry.fill.isValid()) {
        painter->fillRect(swatch, entry.fill);
    } else {
        QCPColorGradient gradient = heatmapGradient();
        constexpr int steps = 7;
        for (int step = 0; step < steps; ++step)
            painter->fillRect(swatch.adjusted(swatch.width() * step / steps, 0, 0, 0),
                              QColor(gradient.color(step, QCPRange(0, steps - 1))));
    }
    painter->setPen(inkOf(*parentPlot()));
    painter->drawText(swatch.translated(legendSwatchWidth + 5, 0),
                      Qt::AlignVCenter | Qt::TextDontClip, entry.name);
}

} // namespace pesca
