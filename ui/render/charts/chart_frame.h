#pragma once

#include "ui/results/presentation/chart.h"

#include <qcustomplot.h>

namespace pesca {

/// Sized in pixels, so that a chart is laid out alike on a screen and in a file.
QFont chartFont(int pixels, bool bold = false);
/// The colour of a plot's words.
QColor inkOf(const QCustomPlot& plot);
QPen toPen(const Style& style);
QCPScatterStyle toScatterStyle(const Style& style);
QCPColorGradient heatmapGradient();

/// Draws the words around the panels: title above, and legend, caption and credit below. They
/// wrap to the width, which QCustomPlot's own elements cannot do.
class ChartFrame : public QCPLayerable {
public:
    explicit ChartFrame(QCustomPlot* plot);

    /// Returns the room that the words take around the panels. The chart must outlive the layout.
    QMargins layOut(const Chart& chart, QSize size, bool withCredit);
    static int panelTitleHeight(const QString& title, int width);

private:
    struct LegendEntry {
        QString name;
        std::optional<Style> style;
        QColor fill; ///< without a style or a fill, the heatmap's ramp
        QPoint at;
    };
    struct TextBlock {
        QString text;
        QFont font;
        QRect box;
    };

    void applyDefaultAntialiasingHint(QCPPainter* painter) const override;
    void draw(QCPPainter* painter) override;
    void collectLegend(const Chart& chart);
    int layOutLegend(int width);
    void drawLegendEntry(QCPPainter* painter, const LegendEntry& entry) const;

    const Chart* chart_ = nullptr;
    std::vector<LegendEntry> legend_;
    int legendTop_ = 0;
    std::vector<TextBlock> texts_;
};

} // namespace pesca
