#include "ui/render/charts/chart_plot.h"

#include "ui/render/charts/chart_axes.h"
#include "ui/render/charts/chart_colors.h"
#include "ui/results/presentation/chart_parts.h"
#include <QApplication>

namespace pesca {

ChartPlot::ChartPlot(Medium medium, QWidget* parent)
    : QCustomPlot(parent), medium_(medium), frame_(new ChartFrame(this)) {
    setAutoAddPlottableToLegend(false);
    plotLayout()->clear();
    plotLayout()->setRowSpacing(0);
    plotLayout()->setColumnSpacing(0);
    // Lines drawn segment by segment are several times faster, and look the same on a screen.
    setPlottingHint(QCP::phFastPolylines, medium == Medium::Screen);
}

void ChartPlot::setChart(Chart chart, const std::vector<Viewport>& viewports) {
    clearItems();
    clearPlottables();
    const bool sameGrid = chart.panels.size() == rects_.size() && chart.columns == chart_.columns;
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
    if (!sameGrid)
        createRects();
    for (int index = 0; index < int(rects_.size()); ++index) {
        const Panel& panel = chart_.panels[index];
        const auto setRange = [&](QCPAxis::AxisType side, Interval range, double scale) {
            QCPAxis* axis = rects_[index]->axis(side);
            const QSignalBlocker notAZoom(axis);
            axis->setRange(range.low / scale, range.high / scale);
        };
        setRange(QCPAxis::atBottom, viewports[index].x, panel.x.unit.scale);
        setRange(QCPAxis::atLeft, viewports[index].y, panel.y.unit.scale);
        drawPanel(index);
    }
    // The window may have moved to a sharper screen since the plot was made.
    setBufferDevicePixelRatio(devicePixelRatioF());
    layOut(size());
}

void ChartPlot::createRects() {
    plotLayout()->clear();
    qDeleteAll(findChildren<QCPMarginGroup*>());
    rects_.clear();
    std::vector<QCPMarginGroup*> columnMargins(chart_.columns);
    for (auto& group : columnMargins)
        group = new QCPMarginGroup(this);
    auto* rowMargins = new QCPMarginGroup(this);
    for (int index = 0; index < int(chart_.panels.size()); ++index) {
        auto* rect = new QCPAxisRect(this);
        rect->setMinimumSize(10, 10);
        rect->setMarginGroup(QCP::msLeft, columnMargins[index % chart_.columns]);
        rect->setMarginGroup(QCP::msTop, rowMargins);
        plotLayout()->addElement(index / chart_.columns, index % chart_.columns, rect);
        for (QCPAxis* axis : rect->axes()) {
            axis->setLayer("axes");
            axis->grid()->setLayer("grid");
            connect(axis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this,
                    [this, axis](const QCPRange& range) {
                        if (!chart_.sharesX || axis->orientation() != Qt::Horizontal)
                            return;
                        for (QCPAxisRect* other : rects_) {
                            if (other->axis(QCPAxis::atBottom)->label() == axis->label())
                                other->axis(QCPAxis::atBottom)->setRange(range);
                        }
                    });
        }
        rects_.push_back(rect);
    }
}

void ChartPlot::layOut(QSize size) {
    const QMargins margins = frame_->layOut(chart_, size, medium_ == Medium::Export);
    plotLayout()->setAutoMargins(QCP::msNone);
    plotLayout()->setMargins(margins);
    if (rects_.empty())
        return;
    const int rows = (int(rects_.size()) + chart_.columns - 1) / chart_.columns;
    const QSize room = size.shrunkBy(margins);
    const QSize cell(room.width() / chart_.columns, room.height() / rows);
    for (std::size_t index = 0; index < rects_.size(); ++index) {
        const Panel& panel = chart_.panels[index];
        // A title that must wrap does so before its unit.
        QString title = panel.title;
        if (const qsizetype unit = title.lastIndexOf(" (");
            unit > 0 &&
            QFontMetrics(chartFont(11, true)).horizontalAdvance(title) > cell.width() - 20)
            title[unit] = '\n';
        const int titleHeight = ChartFrame::panelTitleHeight(title, cell.width() - 8);
        rects_[index]->setObjectName(title);
        rects_[index]->setMinimumMargins({10, titleHeight + 7, 14, 10});
        configureAxis(*rects_[index]->axis(QCPAxis::atBottom), panel.x, cell.width() - 60);
        configureAxis(*rects_[index]->axis(QCPAxis::atLeft), panel.y,
                      cell.height() - titleHeight - 45);
    }
}

void ChartPlot::resizeEvent(QResizeEvent* event) {
    layOut(event->size());
    QCustomPlot::resizeEvent(event);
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
    for (const PlotLabel& note : panel.notes)
        drawNote(index, note);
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
    map->setGradient(heatmapGradient());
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

void ChartPlot::drawNote(int panel, const PlotLabel& note) {
    if (medium_ == Medium::Export && !viewportOf(panel).contains(note.at))
        return;
    const bool hasArrow = note.leader == Leader::Arrow;
    auto* leader = new QCPItemLine(this);
    place(leader->end, panel, note.at);
    leader->start->setParentAnchor(leader->end);
    leader->start->setCoords(note.offset.x, note.offset.y);
    if (hasArrow)
        leader->setHead(QCPLineEnding(QCPLineEnding::esSpikeArrow, 7, 9));
    leader->setPen(QPen(inkOf(*this), hasArrow ? 1.2 : 0.8));
    leader->setVisible(note.leader != Leader::None);

    auto* text = new QCPItemText(this);
    text->position->setParentAnchor(leader->start);
    text->setText(note.text);
    text->setFont(chartFont(hasArrow ? 12 : 10));
    text->setColor(inkOf(*this));
    text->setPadding({2, 1, 2, 1});
    if (hasArrow)
        text->setBrush(translucent(QWidget::palette().base().color(), 0.85));
    // The text grows away from its point.
    const Qt::Alignment across = note.offset.x > 0   ? Qt::AlignLeft
                                 : note.offset.x < 0 ? Qt::AlignRight
                                                     : Qt::AlignHCenter;
    const Qt::Alignment down = note.offset.y > 0   ? Qt::AlignTop
                               : note.offset.y < 0 ? Qt::AlignBottom
                                                   : Qt::AlignVCenter;
    text->setPositionAlignment(across | down);
    for (QCPAbstractItem* item : std::initializer_list<QCPAbstractItem*>{leader, text}) {
        item->setClipAxisRect(rects_[panel]);
        item->setClipToAxisRect(true);
    }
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
