#pragma once

#include "ui/results/presentation/chart.h"

#include <QWidget>

class QLabel;
class QMenu;
class QToolButton;

namespace pesca {

class ChartPlot;

/// How far a result on screen can be relied on.
enum class Freshness { Current, Provisional, OutOfDate };

/// A chart in the window: zoom, pan, readings on hover, picking and export.
class ChartView : public QWidget {
    Q_OBJECT

public:
    explicit ChartView(QWidget* parent = nullptr);

    /// A chart with the same id as the last keeps the user's zoom, and its axes if they still fit.
    void setChart(Chart chart);
    const Chart& chart() const;
    /// Its panels' axes as they are on screen; none unless the user has zoomed.
    std::vector<PanelLimits> zoomedLimits() const;

    void setFreshness(Freshness freshness);
    Freshness freshness() const { return freshness_; }
    void resetZoom();

    /// Where a point of a panel is, in the coordinates of canvas().
    QPoint positionOf(int panel, Point point) const;
    QWidget* canvas() const;

signals:
    /// A click on a point that has an id.
    void picked(int id, pesca::Point point);
    /// Any other click inside a panel, in stored units.
    void clicked(const QString& chartId, pesca::Point position);

    /// A click on, or a drag along, the curve of this track reached one of its points.
    void tracked(int track, int point);
    /// A drag across a chart that selects a range, in stored units.
    void rangeDragged(double from, double to);
    /// The mouse let go after either.
    void dragEnded();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void createMenu();
    void zoom(double factor);
    bool handleWheel(QWheelEvent* event);
    void queueClick(QPointF position);
    bool isOnHandle(QPointF position) const;
    void showReading(const QMouseEvent& event);
    std::optional<ChartPick> pickAt(QPointF position) const;
    std::optional<int> trackAt(QPointF position) const;
    void followDrag(QPointF position);
    void placeOverlays();

    ChartPlot* plot_;
    QWidget* veil_;
    QLabel* badge_;
    QToolButton* menuButton_;
    QMenu* menu_;
    Freshness freshness_ = Freshness::Current;
    bool zoomed_ = false;
    bool dragsHandle_ = false;
    std::optional<int> draggedTrack_;
    /// In stored units, since the chart may be laid out again during the drag.
    std::optional<double> rangeStart_;
    QPointF pressedAt_;
};

} // namespace pesca
