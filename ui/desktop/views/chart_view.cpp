#include "ui/desktop/views/chart_view.h"

#include "core/common/tr.h"
#include "core/io/table_export.h"
#include "ui/desktop/views/chart_export_dialog.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/theme.h"
#include "ui/render/charts/chart_axes.h"
#include "ui/render/charts/chart_plot.h"
#include "ui/render/reports/chart_data.h"
#include "ui/results/presentation/chart_figure.h"
#include "ui/results/presentation/chart_parts.h"

#include <QApplication>
#include <QClipboard>
#include <QGraphicsColorizeEffect>
#include <QMenu>
#include <QScrollArea>
#include <QScrollBar>
#include <QToolButton>
#include <QToolTip>

namespace pesca {
namespace {

constexpr double pickRadius = 14; // pixels

const QScrollArea* scrollingPageOf(const QWidget* widget) {
    for (; widget != nullptr; widget = widget->parentWidget()) {
        if (const auto* area = qobject_cast<const QScrollArea*>(widget))
            return area->verticalScrollBar()->maximum() > 0 ? area : nullptr;
    }
    return nullptr;
}

bool sameAxes(const Chart& a, const Chart& b) {
    return a.id == b.id &&
           std::ranges::equal(a.panels, b.panels, [](const Panel& p, const Panel& q) {
               return p.x.label == q.x.label && p.y.label == q.y.label && p.x.format == q.x.format;
           });
}

} // namespace

ChartView::ChartView(QWidget* parent)
    : QWidget(parent), plot_(new ChartPlot(Medium::Screen, this)), veil_(new QWidget(this)),
      badge_(new QLabel(this)), menuButton_(new QToolButton(this)), menu_(new QMenu(this)) {
    setMinimumSize(260, 150);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    plot_->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    plot_->setFocusPolicy(Qt::StrongFocus);
    plot_->installEventFilter(this);
    setFocusProxy(plot_);
    showKeyboardFocus(plot_);

    veil_->setAttribute(Qt::WA_TransparentForMouseEvents);
    veil_->setAutoFillBackground(true);
    QPalette veilPalette;
    veilPalette.setColor(QPalette::Window, translucent(veilPalette.base().color(), 0.6));
    veil_->setPalette(veilPalette);
    veil_->hide();
    auto* grey = new QGraphicsColorizeEffect(plot_);
    grey->setColor(Qt::black);
    grey->setEnabled(false);
    plot_->setGraphicsEffect(grey);
    badge_->setStyleSheet(
        "background: #fff3cd; color: #5c4400; border-radius: 3px; padding: 1px 5px");
    badge_->hide();
    createMenu();
}

void ChartView::createMenu() {
    const auto add = [&](const QString& name, const QString& text, const QKeySequence& keys,
                         auto slot) {
        QAction* action = menu_->addAction(text, keys, this, slot);
        action->setObjectName(name);
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        addAction(action);
    };
    add("exportChart", Tr::tr("Export chart…"), QKeySequence("Ctrl+E"),
        [this] { exportChartInteractively(window(), chart(), zoomedLimits()); });
    add("copyChart", Tr::tr("Copy chart"), QKeySequence::Copy,
        [this] { copyChartToClipboard(window(), chart(), zoomedLimits()); });
    add("copyChartData", Tr::tr("Copy data"), QKeySequence("Ctrl+Shift+C"),
        [this] { QApplication::clipboard()->setText(toDelimitedText(chartData(chart()), '\t')); });
    menu_->addSeparator();
    add("zoomIn", Tr::tr("Zoom in"), Qt::Key_Plus, [this] { zoom(0.8); });
    add("zoomOut", Tr::tr("Zoom out"), Qt::Key_Minus, [this] { zoom(1.25); });
    add("resetZoom", Tr::tr("Show all"), Qt::Key_Home, [this] { resetZoom(); });
    menuButton_->setText(Tr::tr("Export"));
    menuButton_->setToolTip(plainToolTip(Tr::tr("Export or copy this chart. The wheel zooms, "
                                                "dragging pans, and a double click shows all.")));
    menuButton_->setAutoRaise(true);
    menuButton_->setPopupMode(QToolButton::InstantPopup);
    menuButton_->setMenu(menu_);
    menuButton_->setStyleSheet("QToolButton { padding-right: 8px; " + inkStyle(Ink::Accent) + " }");
}

void ChartView::setChart(Chart chart) {
    const bool continues = sameAxes(chart, plot_->chart());
    zoomed_ = zoomed_ && continues;
    std::vector<Viewport> viewports;
    for (int panel = 0; panel < int(chart.panels.size()); ++panel) {
        const auto previous = continues ? std::optional(plot_->viewportOf(panel)) : std::nullopt;
        viewports.push_back(zoomed_ ? *previous : fitViewport(chart.panels[panel], previous));
    }
    setObjectName(chart.id);
    setAccessibleName(chart.title);
    plot_->setChart(std::move(chart), viewports);
    plot_->replot(QCustomPlot::rpQueuedReplot);
    setFreshness(freshness_);
}

const Chart& ChartView::chart() const {
    return plot_->chart();
}

std::vector<PanelLimits> ChartView::zoomedLimits() const {
    std::vector<PanelLimits> limits;
    for (int panel = 0; zoomed_ && panel < int(chart().panels.size()); ++panel) {
        const Viewport view = plot_->viewportOf(panel);
        limits.push_back(
            {panelId(chart(), panel), {view.x.low, view.x.high}, {view.y.low, view.y.high}});
    }
    return limits;
}

void ChartView::setFreshness(Freshness freshness) {
    freshness_ = freshness;
    veil_->setVisible(freshness == Freshness::OutOfDate);
    plot_->graphicsEffect()->setEnabled(freshness == Freshness::OutOfDate);
    badge_->setText(freshness == Freshness::Provisional ? Tr::tr("Provisional")
                                                        : Tr::tr("Out of date"));
    badge_->setVisible(freshness != Freshness::Current);
    // Only a finished result may leave the window, where nothing would mark it.
    const bool exportable = freshness == Freshness::Current && !chart().panels.empty();
    menuButton_->setVisible(exportable);
    for (QAction* action : actions().first(3))
        action->setEnabled(exportable);
    placeOverlays();
}

void ChartView::resetZoom() {
    Chart shown = chart();
    plot_->setChart({}, {});
    setChart(std::move(shown));
}

void ChartView::zoom(double factor) {
    for (int panel = 0; panel < int(chart().panels.size()); ++panel) {
        if (panel == 0 || !chart().sharesX ||
            chart().panels[panel].x.label != chart().panels[0].x.label)
            plot_->panelRect(panel)->axis(QCPAxis::atBottom)->scaleRange(factor);
        plot_->panelRect(panel)->axis(QCPAxis::atLeft)->scaleRange(factor);
    }
    zoomed_ = true;
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

QPoint ChartView::positionOf(int panel, Point point) const {
    plot_->replot(); // a new chart has no layout until it is drawn
    return plot_->toPixels(panel, point).toPoint();
}

QWidget* ChartView::canvas() const {
    return plot_;
}

void ChartView::resizeEvent(QResizeEvent* /*event*/) {
    plot_->setGeometry(rect());
    veil_->setGeometry(rect());
    placeOverlays();
}

void ChartView::placeOverlays() {
    for (QWidget* overlay : std::initializer_list<QWidget*>{menuButton_, badge_}) {
        overlay->adjustSize();
        overlay->move(width() - overlay->width() - 4, 2);
    }
}

bool ChartView::eventFilter(QObject* /*watched*/, QEvent* event) {
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    switch (event->type()) {
    case QEvent::Wheel:
        return handleWheel(static_cast<QWheelEvent*>(event));
    case QEvent::MouseButtonPress:
        pressedAt_ = mouse->position();
        dragsHandle_ = mouse->button() == Qt::LeftButton && isOnHandle(pressedAt_);
        if (mouse->button() != Qt::LeftButton)
            return true;
        draggedTrack_ = trackAt(pressedAt_);
        if (chart().selectsRange && plot_->panelAt(pressedAt_))
            rangeStart_ = plot_->fromPixels(0, pressedAt_).x;
        followDrag(pressedAt_);
        return dragsHandle_ || draggedTrack_ || rangeStart_;
    case QEvent::MouseButtonDblClick:
        resetZoom();
        return true;
    case QEvent::MouseMove:
        if (mouse->buttons() == Qt::NoButton) {
            showReading(*mouse);
            if (isOnHandle(mouse->position()))
                plot_->setCursor(Qt::SplitHCursor);
            else if (trackAt(mouse->position()))
                plot_->setCursor(Qt::PointingHandCursor);
            else
                plot_->unsetCursor();
        } else if (draggedTrack_ || rangeStart_) {
            followDrag(mouse->position());
        } else if (dragsHandle_) {
            queueClick({mouse->position().x(), pressedAt_.y()});
        } else if ((mouse->position() - pressedAt_).manhattanLength() > 3) {
            zoomed_ = true;
        }
        return false;
    case QEvent::MouseButtonRelease:
        if (const bool hadTrack = std::exchange(draggedTrack_, {}).has_value();
            std::exchange(rangeStart_, {}).has_value() || hadTrack)
            emit dragEnded();
        if (mouse->button() == Qt::LeftButton &&
            (mouse->position() - pressedAt_).manhattanLength() <= 3)
            queueClick(mouse->position());
        return false;
    case QEvent::ContextMenu:
        menu_->popup(static_cast<QContextMenuEvent*>(event)->globalPos());
        return true;
    default:
        return false;
    }
}

// On a page that scrolls, the wheel zooms only after a click on the chart, or with Ctrl.
bool ChartView::handleWheel(QWheelEvent* event) {
    if (const QScrollArea* scroller = scrollingPageOf(this);
        scroller != nullptr && !plot_->hasFocus() &&
        !event->modifiers().testFlag(Qt::ControlModifier)) {
        // The plot keeps its mouse events from its parents.
        QCoreApplication::sendEvent(scroller->verticalScrollBar(), event);
        return true;
    }
    zoomed_ = zoomed_ || plot_->panelAt(event->position());
    return false;
}

bool ChartView::isOnHandle(QPointF position) const {
    const auto panel = plot_->panelAt(position);
    return panel && std::ranges::any_of(chart().panels[*panel].guides, [&](const Guide& guide) {
               return guide.isHandle &&
                      std::abs(plot_->toPixels(*panel, {guide.value, 0}).x() - position.x()) < 8;
           });
}

// The click is read at once, while the chart is still the one that was clicked. Its signals wait,
// since a handler may replace the chart that the plot is still dragging.
void ChartView::queueClick(QPointF position) {
    const auto panel = plot_->panelAt(position);
    if (!panel)
        return;
    const std::optional<ChartPick> pick = pickAt(position);
    const Curve* curve = pick ? &chart().panels[pick->panel].curves[pick->curve] : nullptr;
    if (curve != nullptr && !curve->pointIds.empty())
        QTimer::singleShot(0, this,
                           std::bind_front(&ChartView::picked, this, curve->pointIds[pick->point],
                                           curve->points[pick->point]));
    else
        QTimer::singleShot(0, this,
                           std::bind_front(&ChartView::clicked, this, chart().id,
                                           plot_->fromPixels(*panel, position)));
}

// Of two lines that lie together, the thicker is the one that is seen.
std::optional<int> ChartView::trackAt(QPointF position) const {
    constexpr double reach = 3; // pixels
    if (plot_->panelAt(position) != 0 || freshness_ == Freshness::OutOfDate)
        return {};
    std::optional<int> nearest;
    double nearestDistance = reach;
    for (const Curve& curve : chart().panels.front().curves) {
        const double thickness =
            curve.points.size() == 1 ? curve.style.markerSize / 2 : 2 * curve.style.width;
        for (std::size_t point = 0; curve.track && point < curve.points.size(); ++point) {
            const QPointF from = plot_->toPixels(0, curve.points[point - int(point > 0)]);
            const QPointF to = plot_->toPixels(0, curve.points[point]);
            const double distance =
                std::sqrt(QCPVector2D(position).distanceSquaredToLine(from, to)) - thickness;
            if (distance < nearestDistance)
                std::tie(nearestDistance, nearest) = std::pair(distance, curve.track);
        }
    }
    return nearest;
}

void ChartView::followDrag(QPointF position) {
    if (chart().panels.empty())
        return;
    if (rangeStart_) {
        const double from = *rangeStart_;
        const double to = plot_->fromPixels(0, position).x;
        emit rangeDragged(std::min(from, to), std::max(from, to));
        return;
    }
    const std::vector<Curve>& curves = chart().panels.front().curves;
    const auto curve = std::ranges::find(curves, draggedTrack_, &Curve::track);
    if (!draggedTrack_ || curve == curves.end() || curve->points.empty())
        return;
    const auto nearest = std::ranges::min_element(curve->points, {}, [&](Point point) {
        return QLineF(plot_->toPixels(0, point), position).length();
    });
    emit tracked(*draggedTrack_, int(nearest - curve->points.begin()));
}

std::optional<ChartPick> ChartView::pickAt(QPointF position) const {
    const auto panel = plot_->panelAt(position);
    if (!panel)
        return {};
    std::optional<ChartPick> nearest;
    double nearestDistance = pickRadius;
    const std::vector<Curve>& curves = chart().panels[*panel].curves;
    for (int curve = 0; curve < int(curves.size()); ++curve) {
        for (int point = 0; curves[curve].pickable && point < int(curves[curve].points.size());
             ++point) {
            const double distance =
                QLineF(plot_->toPixels(*panel, curves[curve].points[point]), position).length();
            if (distance <= nearestDistance) {
                nearestDistance = distance;
                nearest = ChartPick{*panel, curve, point};
            }
        }
    }
    return nearest;
}

void ChartView::showReading(const QMouseEvent& event) {
    const auto pick = pickAt(event.position());
    if (!pick || freshness_ == Freshness::OutOfDate) {
        QToolTip::hideText();
        return;
    }
    const Panel& panel = chart().panels[pick->panel];
    const Curve& curve = panel.curves[pick->curve];
    const auto line = [&](const Axis& axis, double value) {
        return (axis.label.isEmpty() ? QString() : axis.label + ": ") + axisReading(axis, value);
    };
    const Point point = curve.points[pick->point];
    const QString reading = curve.readings.value(
        pick->point, QStringList{curve.name, line(panel.x, point.x), line(panel.y, point.y)}
                         .join('\n')
                         .trimmed());
    QToolTip::showText(event.globalPosition().toPoint(), plainToolTip(reading), plot_);
}

} // namespace pesca
