#pragma once

#include "ui/render/charts/chart_layout.h"

#include <qcustomplot.h>

namespace pesca {

/// The one renderer: it draws a Chart for the screen, a file, the clipboard or a report.
class ChartPlot : public QCustomPlot {
public:
    explicit ChartPlot(Medium medium, QWidget* parent = nullptr);

    /// Shows the chart, with one viewport per panel.
    void setChart(Chart chart, const std::vector<Viewport>& viewports);
    /// As it was given, whatever the palette.
    const Chart& chart() const { return forPaper_ ? *forPaper_ : chart_; }

    QCPAxisRect* panelRect(int panel) const { return rects_.at(panel); }
    Viewport viewportOf(int panel) const;
    QPointF toPixels(int panel, Point point) const;
    Point fromPixels(int panel, QPointF pixels) const;
    std::optional<int> panelAt(QPointF pixels) const;

protected:
    void updateLayout() override;

private:
    /// Both are in stored units, since only the words show any other.
    QCPAxis* xOf(std::size_t panel) const { return rects_[panel]->axis(QCPAxis::atBottom); }
    QCPAxis* yOf(std::size_t panel) const { return rects_[panel]->axis(QCPAxis::atLeft); }
    void createRects();
    void followZoom(int panel, const QCPRange& range);
    void drawPanel(int index);
    QCPCurve* addCurve(int panel, const std::vector<Point>& points);
    void drawCurve(int panel, const Curve& curve);
    void drawHeatmap(int panel, const Heatmap& heatmap);
    void drawGuide(int panel, const Guide& guide);

    Medium medium_;
    Chart chart_;
    /// Set while chart_ has the colours for a dark ground.
    std::optional<Chart> forPaper_;
    ChartLayout layout_;
    std::vector<QCPAxisRect*> rects_;
};

} // namespace pesca
