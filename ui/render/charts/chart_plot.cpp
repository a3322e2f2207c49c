#include "ui/render/charts/chart_plot.h"

#include "ui/render/charts/chart_colors.h"
#include "ui/results/presentation/chart_parts.h"
#include <QApplication>

namespace pesca {
namespace {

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
        const auto setAxis = [&](QCPAxis::AxisType side, const Axis& spec, Interval range) {
            QCPAxis* axis = rects_[index]->axis(side);
            const QSignalBlocker notAZoom(axis);
            axis->setRange(range.low / spec.unit.scale, range.high / spec.unit.scale);
            styleAxis(*axis, spec, inkOf(*this));
        };
        setAxis(QCPAxis::atBottom, panel.x, viewports[index].x);
        setAxis(QCPAxis::atLeft, panel.y, viewports[index].y);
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
        connect(rect->axis(QCPAxis::atBottom), qOverload<const QCPRange&>(&QCPAxis::rangeChanged),
                this, [this, index](const QCPRange& range) { followZoom(index, range); });
    }
}

void ChartPlot::followZoom(int panel, const QCPRange& range) {
    for (std::size_t other = 0; chart_.sharesX && other < rects_.size(); ++other) {
        if (chart_.panels[other].x.label == chart_.panels[panel].x.label)
            rects_[other]->axis(QCPAxis::atBottom)->setRange(range);
    }
}

// Before each drawing, so that the words follow the size and the zoom.
void ChartPlot::updateLayout() {
    std::vector<Viewport> viewports(rects_.size());
    for (int panel = 0; panel < int(rects_.size()); ++panel)
        viewports[panel] = viewportOf(panel);
    layout_ = layOutChart(chart_, viewports, viewport().size(), medium_);
    for (std::size_t panel = 0; panel < rects_.size(); ++panel) {
        const auto setStep = [&](QCPAxis::AxisType side, double step) {
            rects_[panel]->axis(side)->ticker().staticCast<QCPAxisTickerFixed>()->setTickStep(step);
        };
        setStep(QCPAxis::atBottom, layout_.panels[panel].step.x);
        setStep(QCPAxis::atLeft, layout_.panels[panel].step.y);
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
    const Panel& spec = chart_.panels[panel];
    QVector<QCPCurveData> scaled;
    scaled.reserve(qsizetype(points.size()));
    for (const Point& point : points)
        scaled.push_back(
            {double(scaled.size()), point.x / spec.x.unit.scale, point.y / spec.y.unit.scale});
    auto* curve =
        new QCPCurve(rects_[panel]->axis(QCPAxis::atBottom), rects_[panel]->axis(QCPAxis::atLeft));
    curve->data()->set(scaled, true);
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
    const double xScale = chart_.panels[panel].x.unit.scale;
    const double yScale = chart_.panels[panel].y.unit.scale;
    auto* map = new QCPColorMap(rects_[panel]->axis(QCPAxis::atBottom),
                                rects_[panel]->axis(QCPAxis::atLeft));
    map->data()->setSize(heatmap.columns, int(heatmap.values.size()) / heatmap.columns);
    map->data()->setRange({heatmap.first.x / xScale, heatmap.last.x / xScale},
                          {heatmap.first.y / yScale, heatmap.last.y / yScale});
    for (int cell = 0; cell < int(heatmap.values.size()); ++cell)
        map->data()->setCell(cell % heatmap.columns, cell / heatmap.columns, heatmap.values[cell]);
    map->setGradient(gradientOf(heatmap));
    map->setDataRange({heatmap.min, heatmap.max});
    map->setInterpolate(false);
}

void ChartPlot::place(QCPItemPosition* position, int panel, Point point) const {
    const Panel& spec = chart_.panels[panel];
    position->setType(QCPItemPosition::ptPlotCoords);
    position->setAxes(rects_[panel]->axis(QCPAxis::atBottom), rects_[panel]->axis(QCPAxis::atLeft));
    position->setCoords(point.x / spec.x.unit.scale, point.y / spec.y.unit.scale);
}

void ChartPlot::drawGuide(int panel, const Guide& guide) {
    auto* line = new QCPItemStraightLine(this);
    line->setClipAxisRect(rects_[panel]);
    line->setClipToAxisRect(true);
    const Viewport view = viewportOf(panel);
    const bool horizontal = guide.orientation == Qt::Horizontal;
    place(line->point1, panel,
          horizontal ? Point{view.x.low, guide.value} : Point{guide.value, view.y.low});
    place(line->point2, panel,
          horizontal ? Point{view.x.high, guide.value} : Point{guide.value, view.y.high});
    line->setPen(toPen(guide.style));
}

Viewport ChartPlot::viewportOf(int panel) const {
    const auto stored = [&](QCPAxis::AxisType side, const Axis& axis) {
        const QCPRange range = rects_[panel]->axis(side)->range();
        return Interval{range.lower * axis.unit.scale, range.upper * axis.unit.scale};
    };
    return {stored(QCPAxis::atBottom, chart_.panels[panel].x),
            stored(QCPAxis::atLeft, chart_.panels[panel].y)};
}

QPointF ChartPlot::toPixels(int panel, Point point) const {
    const Panel& spec = chart_.panels[panel];
    return {rects_[panel]->axis(QCPAxis::atBottom)->coordToPixel(point.x / spec.x.unit.scale),
            rects_[panel]->axis(QCPAxis::atLeft)->coordToPixel(point.y / spec.y.unit.scale)};
}

Point ChartPlot::fromPixels(int panel, QPointF pixels) const {
    const Panel& spec = chart_.panels[panel];
    return {rects_[panel]->axis(QCPAxis::atBottom)->pixelToCoord(pixels.x()) * spec.x.unit.scale,
            rects_[panel]->axis(QCPAxis::atLeft)->pixelToCoord(pixels.y()) * spec.y.unit.scale};
}

std::optional<int> ChartPlot::panelAt(QPointF pixels) const {
    for (int panel = 0; panel < int(rects_.size()); ++panel) {
        if (rects_[panel]->rect().adjusted(-4, -4, 4, 4).contains(pixels.toPoint()))
            return panel;
    }
    return {};
}

} // namespace pesca
