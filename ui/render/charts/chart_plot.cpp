#include "ui/render/charts/chart_plot.h"

#include "ui/render/charts/chart_colors.h"
#include "ui/results/presentation/chart_parts.h"
#include <QApplication>

namespace pesca {
namespace {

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
    using enum QCPScatterStyle::ScatterShape;
    // In the order of Marker.
    constexpr std::array shapes{ssNone,    ssCircle,   ssCircle, ssSquare,
                                ssDiamond, ssTriangle, ssCross,  ssStar};
    const auto shape = shapes.at(int(style.marker));
    if (shape == ssNone)
        return {};
    if (style.marker == Marker::Circle || shape == ssCross || shape == ssStar)
        return {shape, QPen(style.color, 1.8), Qt::NoBrush, style.markerSize};
    return {shape, QPen(Qt::white, 0.8), style.color, style.markerSize + 1};
}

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

/// Draws every word of a chart where its layout put it. QCustomPlot's own elements neither wrap nor
/// keep off each other.
class ChartFrame : public QCPLayerable {
public:
    ChartFrame(QCustomPlot* plot, const ChartLayout& layout)
        : QCPLayerable(plot, "legend"), layout_(layout) {}

private:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override {
        painter->setAntialiasing(true);
    }

    void draw(QCPPainter* painter) override {
        const QColor ink = inkOf(*parentPlot());
        for (const LegendEntry& entry : layout_.legend.entries)
            drawKey(painter, entry);
        for (const PlacedLabel& label : layout_.labels) {
            drawLeader(painter, label, ink);
            painter->fillRect(label.text.box,
                              translucent(parentPlot()->palette().base().color(), 0.7));
        }
        painter->setPen(ink);
        for (const TextBlock& text : layout_.texts)
            text.draw(*painter);
        for (const LegendEntry& entry : layout_.legend.entries)
            entry.text.draw(*painter);
        for (const PlacedLabel& label : layout_.labels)
            label.text.draw(*painter);
    }

    const ChartLayout& layout_;
};

// Its words are the frame's.
void styleAxis(QCPAxis& target, const Axis& axis, const QColor& ink) {
    target.setTicker(QSharedPointer<QCPAxisTickerFixed>::create());
    target.setTickLabels(false);
    target.setTickLength(0, 3);
    target.setSubTicks(axis.minorGrid);
    target.setSubTickLength(0, 0);
    target.setBasePen(QPen(palette::grey, 1));
    target.setTickPen(QPen(palette::grey, 1));
    target.grid()->setPen(QPen(translucent(ink, axis.minorGrid ? 0.27 : 0.12), 1));
    target.grid()->setZeroLinePen(QPen(translucent(ink, 0.32), 1));
    target.grid()->setSubGridPen(QPen(translucent(ink, 0.08), 1));
    target.grid()->setSubGridVisible(axis.minorGrid);
}

} // namespace

ChartPlot::ChartPlot(Medium medium, QWidget* parent) : QCustomPlot(parent), medium_(medium) {
    new ChartFrame(this, layout_);
    setAutoAddPlottableToLegend(false);
    plotLayout()->clear();
    // Lines drawn segment by segment are several times faster, and look the same on a screen.
    setPlottingHint(QCP::phFastPolylines, medium == Medium::Screen);
}

void ChartPlot::setChart(Chart chart, const std::vector<Viewport>& viewports) {
    clearItems();
    clearPlottables();
    // A heatmap's ramp runs from light to dark, and needs its white ground.
    const bool dark = medium_ == Medium::Screen && isDark(QApplication::palette()) &&
                      std::ranges::none_of(chart.panels, [](const Panel& panel) {
                          return panel.heatmap.has_value();
                      });
    forPaper_ = dark ? std::optional(chart) : std::nullopt;
    chart_ = dark ? onDark(std::move(chart)) : std::move(chart);
    QPalette colors = QApplication::palette();
    if (!dark) {
        colors.setColor(QPalette::Base, Qt::white);
        colors.setColor(QPalette::Text, palette::ink);
    }
    setPalette(colors);
    setBackground(colors.base());
    if (rects_.size() != chart_.panels.size())
        createRects();
    for (int index = 0; index < int(rects_.size()); ++index) {
        const Panel& panel = chart_.panels[index];
        const auto setAxis = [&](QCPAxis* axis, const Axis& spec, Interval range) {
            const QSignalBlocker notAZoom(axis);
            axis->setRange(range.low, range.high);
            styleAxis(*axis, spec, inkOf(*this));
        };
        setAxis(xOf(index), panel.x, viewports[index].x);
        setAxis(yOf(index), panel.y, viewports[index].y);
        drawPanel(index);
    }
    // The window may have moved to a sharper screen since the plot was made.
    setBufferDevicePixelRatio(devicePixelRatioF());
}

void ChartPlot::createRects() {
    plotLayout()->clear();
    rects_.clear();
    for (int index = 0; index < int(chart_.panels.size()); ++index) {
        auto* rect = rects_.emplace_back(new QCPAxisRect(this));
        rect->setAutoMargins(QCP::msNone);
        rect->setMargins({});
        plotLayout()->addElement(0, index, rect);
        for (QCPAxis* axis : rect->axes()) {
            axis->setLayer("axes");
            axis->grid()->setLayer("grid");
        }
        connect(xOf(index), qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this,
                [this, index](const QCPRange& range) { followZoom(index, range); });
    }
}

void ChartPlot::followZoom(int panel, const QCPRange& range) {
    for (std::size_t other = 0; chart_.sharesX && other < rects_.size(); ++other) {
        if (chart_.panels[other].x.label == chart_.panels[panel].x.label)
            xOf(other)->setRange(range);
    }
}

// Before each drawing, so that the words follow the size and the zoom.
void ChartPlot::updateLayout() {
    std::vector<Viewport> viewports(rects_.size());
    for (int panel = 0; panel < int(rects_.size()); ++panel)
        viewports[panel] = viewportOf(panel);
    layout_ = layOutChart(chart_, viewports, viewport().size(), medium_);
    for (std::size_t panel = 0; panel < rects_.size(); ++panel) {
        const Point step = layout_.panels[panel].step;
        xOf(panel)->ticker().staticCast<QCPAxisTickerFixed>()->setTickStep(step.x);
        yOf(panel)->ticker().staticCast<QCPAxisTickerFixed>()->setTickStep(step.y);
    }
    QCustomPlot::updateLayout();
    for (std::size_t panel = 0; panel < rects_.size(); ++panel)
        rects_[panel]->setOuterRect(layout_.panels[panel].area);
}

void ChartPlot::drawPanel(int index) {
    const Panel& panel = chart_.panels[index];
    if (panel.heatmap)
        drawHeatmap(index, *panel.heatmap);
    for (const Area& area : panel.areas) {
        QCPCurve* polygon = addCurve(index, area.outline);
        polygon->setPen(Qt::NoPen);
        polygon->setBrush(area.color);
        polygon->setAntialiasedFill(medium_ == Medium::Export || rects_.size() == 1);
    }
    for (const Guide& guide : panel.guides)
        drawGuide(index, guide);
    for (const Curve& curve : panel.curves)
        drawCurve(index, curve);
}

QCPCurve* ChartPlot::addCurve(int panel, const std::vector<Point>& points) {
    QVector<QCPCurveData> data;
    data.reserve(qsizetype(points.size()));
    for (const Point& point : points)
        data.push_back({double(data.size()), point.x, point.y});
    auto* curve = new QCPCurve(xOf(panel), yOf(panel));
    curve->data()->set(data, true);
    return curve;
}

void ChartPlot::drawCurve(int panel, const Curve& curve) {
    // Qt's SVG writer ignores clipping, so an export's lines are cut to the axes beforehand.
    const auto addLine = [&](const std::vector<Point>& points, const Style& style) {
        addCurve(panel, medium_ == Medium::Export ? clipLine(points, viewportOf(panel)) : points)
            ->setPen(toPen(style));
    };
    std::vector<Point> bars;
    for (std::size_t i = 0; i < curve.errors.size(); ++i) {
        const Point at = curve.points[i];
        const Point error = curve.errors[i];
        bars.insert(bars.end(), {{at.x - error.x, at.y},
                                 {at.x + error.x, at.y},
                                 {NAN, NAN},
                                 {at.x, at.y - error.y},
                                 {at.x, at.y + error.y},
                                 {NAN, NAN}});
    }
    if (!bars.empty())
        addLine(bars, {.color = curve.style.color, .width = 1});
    if (curve.style.line != Qt::NoPen)
        addLine(curve.points, curve.style);
    if (curve.style.marker != Marker::None) {
        QCPCurve* markers = addCurve(panel, curve.points);
        markers->setLineStyle(QCPCurve::lsNone);
        markers->setScatterStyle(toScatterStyle(curve.style));
    }
}

void ChartPlot::drawHeatmap(int panel, const Heatmap& heatmap) {
    auto* map = new QCPColorMap(xOf(panel), yOf(panel));
    map->data()->setSize(heatmap.columns, int(heatmap.values.size()) / heatmap.columns);
    map->data()->setRange({heatmap.first.x, heatmap.last.x}, {heatmap.first.y, heatmap.last.y});
    for (int cell = 0; cell < int(heatmap.values.size()); ++cell)
        map->data()->setCell(cell % heatmap.columns, cell / heatmap.columns, heatmap.values[cell]);
    map->setGradient(gradientOf(heatmap));
    map->setDataRange({heatmap.min, heatmap.max});
    map->setInterpolate(false);
}

void ChartPlot::drawGuide(int panel, const Guide& guide) {
    auto* line = new QCPItemStraightLine(this);
    line->setClipAxisRect(rects_[panel]);
    line->setClipToAxisRect(true);
    line->setPen(toPen(guide.style));
    const auto place = [&](QCPItemPosition* position, Point point) {
        position->setType(QCPItemPosition::ptPlotCoords);
        position->setAxes(xOf(panel), yOf(panel));
        position->setCoords(point.x, point.y);
    };
    const std::vector<Point> ends = viewportOf(panel).endsOf(guide);
    place(line->point1, ends.front());
    place(line->point2, ends.back());
}

Viewport ChartPlot::viewportOf(int panel) const {
    const QCPRange x = xOf(panel)->range();
    const QCPRange y = yOf(panel)->range();
    return {{x.lower, x.upper}, {y.lower, y.upper}};
}

QPointF ChartPlot::toPixels(int panel, Point point) const {
    return {xOf(panel)->coordToPixel(point.x), yOf(panel)->coordToPixel(point.y)};
}

Point ChartPlot::fromPixels(int panel, QPointF pixels) const {
    return {xOf(panel)->pixelToCoord(pixels.x()), yOf(panel)->pixelToCoord(pixels.y())};
}

std::optional<int> ChartPlot::panelAt(QPointF pixels) const {
    for (int panel = 0; panel < int(rects_.size()); ++panel) {
        if (rects_[panel]->rect().adjusted(-4, -4, 4, 4).contains(pixels.toPoint()))
            return panel;
    }
    return {};
}

} // namespace pesca
