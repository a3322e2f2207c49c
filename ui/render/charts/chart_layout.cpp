#include "ui/render/charts/chart_layout.h"

#include "ui/render/charts/chart_axes.h"

namespace pesca {
namespace {

// In pixels.
constexpr double tickGap = 5;
constexpr double aboveArea = 7; // the y label keeps out of it, or a title would seem to cut it
constexpr double rightOfArea = 10;
constexpr double leastAreaWidth = 55;
constexpr double leastAreaHeight = 40;
constexpr double leastHeightOfOneRow = 75;

constexpr double mostLegendShare = 0.35;
constexpr int mostLinesUpAnAxis = 3;

struct ChartFonts {
    QFont title;
    QFont panelTitle;
    QFont axisLabel;
    QFont body;
    QFont small = chartFont(10);
};

// A figure one column wide has all but its title in the smallest type.
ChartFonts fontsFor(QSize size, Medium medium, bool hasSmallPanels) {
    if (medium == Medium::Export && size.width() < 480)
        return {chartFont(11, true), chartFont(10, true), chartFont(10), chartFont(10)};
    return {chartFont(13, true), chartFont(11, true), chartFont(hasSmallPanels ? 11 : 12),
            chartFont(11)};
}

QString axisHeading(const Axis& axis) {
    return axis.label.isEmpty() ? QString() : axis.unit.heading(axis.label);
}

/// Fills a room with a chart's panels in so many columns, each with its title, ticks and labels.
class PanelGrid {
public:
    ChartLayout layout;

    PanelGrid(const Chart& chart, const std::vector<Viewport>& viewports, const ChartFonts& fonts,
              const QRectF& room, int columns)
        : panels_(chart.panels), viewports_(viewports), fonts_(fonts), room_(room),
          columns_(columns), cells_(panels_.size()), rows_((panels_.size() - 1) / columns + 1),
          leftMargins_(columns) {
        placeSharedLabels();
        measureRows();
        measureColumns();
        double top = room_.top();
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            const double height = rows_[row].above + areaHeight_ + rows_[row].below;
            for (std::size_t index = row * columns;
                 index < std::min((row + 1) * columns, cells_.size()); ++index)
                placePanel(index, {room_.left() + double(index % columns) * cellWidth(), top,
                                   cellWidth(), height});
            top += height;
        }
    }

private:
    struct Cell {
        TextBlock title;
        TextBlock xLabel;
        TextBlock yLabel;
        Ticks yTicks;
    };
    /// The room that words take around the areas of one row.
    struct Row {
        double above = 0;
        double ticks = 0;
        double below = 0;
    };

    double cellWidth() const { return room_.width() / columns_; }

    // A label that every panel has is written once.
    void placeSharedLabels() {
        const QString x = axisHeading(panels_.back().x);
        const QString y = axisHeading(panels_.back().y);
        sharesXLabel_ = panels_.size() > 1 && std::ranges::all_of(panels_, [&](const Panel& one) {
                            return one.x.label.isEmpty() || axisHeading(one.x) == x;
                        });
        sharesYLabel_ = panels_.size() > 1 && std::ranges::all_of(panels_, [&](const Panel& one) {
                            return axisHeading(one.y) == y;
                        });
        if (sharesXLabel_) {
            TextBlock label = headingBlock(x, fonts_.axisLabel, room_.width());
            room_.setBottom(room_.bottom() - label.box.height());
            label.box.moveTopLeft({room_.center().x() - label.box.width() / 2, room_.bottom()});
            layout.texts.push_back(label);
        }
        if (sharesYLabel_) {
            TextBlock label = uprightLabel(y, room_.height() - 2 * aboveArea);
            label.box.moveTopLeft({room_.left(), room_.center().y() - label.box.height() / 2});
            room_.setLeft(label.box.right());
            layout.texts.push_back(label);
        }
    }

    TextBlock uprightLabel(const QString& text, double length) {
        TextBlock label = headingBlock(text, fonts_.axisLabel, std::max(length, 40.0));
        layout.isTooShort |= label.splitsAWord || label.lines.size() > mostLinesUpAnAxis;
        label.box = label.box.transposed();
        label.isTurned = true;
        return label;
    }

    void measureRows() {
        constexpr double usualMargins = 60; // the true ones follow from the height
        for (std::size_t index = 0; index < cells_.size(); ++index) {
            const Panel& panel = panels_[index];
            Cell& cell = cells_[index];
            cell.title = headingBlock(panel.title, fonts_.panelTitle, cellWidth() - 6);
            if (!sharesXLabel_)
                cell.xLabel = headingBlock(axisHeading(panel.x), fonts_.axisLabel, cellWidth() - 6);
            layout.isTooNarrow |= cell.title.splitsAWord || cell.xLabel.splitsAWord;
            const QSizeF tick = panel.x.categories.isEmpty()
                                    ? TextBlock("0", fonts_.body).box.size()
                                    : xTicks(index, cellWidth() - usualMargins).largest();
            Row& row = rows_[index / columns_];
            row.above = std::max(row.above, cell.title.box.height() + aboveArea);
            row.ticks = std::max(row.ticks, tickGap + tick.height());
            row.below = std::max(row.below, row.ticks + cell.xLabel.box.height() + 2);
        }
        double left = room_.height();
        for (const Row& row : rows_)
            left -= row.above + row.below;
        areaHeight_ = std::max(10.0, std::floor(left / double(rows_.size())));
        layout.isTooShort |=
            areaHeight_ < (rows_.size() == 1 ? leastHeightOfOneRow : leastAreaHeight);
    }

    void measureColumns() {
        for (std::size_t index = 0; index < cells_.size(); ++index) {
            const Panel& panel = panels_[index];
            Cell& cell = cells_[index];
            cell.yTicks = ticksOf(panel.y, viewports_[index].y, Qt::Vertical, areaHeight_,
                                  fonts_.body, std::min(0.58 * cellWidth(), 320.0));
            layout.isTooShort |= cell.yTicks.areCrowded;
            if (!sharesYLabel_)
                cell.yLabel =
                    uprightLabel(axisHeading(panel.y), areaHeight_ + rows_[index / columns_].ticks);
            double& margin = leftMargins_[index % columns_];
            margin = std::max(margin, cell.yLabel.box.width() + 3 + cell.yTicks.largest().width() +
                                          tickGap);
        }
    }

    Ticks xTicks(std::size_t index, double length) const {
        return ticksOf(panels_[index].x, viewports_[index].x, Qt::Horizontal, length, fonts_.body);
    }

    void placePanel(std::size_t index, const QRectF& bounds) {
        const Cell& cell = cells_[index];
        const Row& row = rows_[index / columns_];
        const double margin = leftMargins_[index % columns_];
        const QRectF area(bounds.left() + margin, bounds.top() + row.above,
                          std::max(10.0, bounds.width() - margin - rightOfArea), areaHeight_);
        const Ticks across = xTicks(index, area.width());
        layout.isTooNarrow |= area.width() < leastAreaWidth || across.areCrowded;
        layout.panels.push_back({area.toRect(), {across.step, cell.yTicks.step}});

        const auto put = [&](TextBlock text, QPointF centre, const QRectF& within) {
            text.box.moveCenter(centre);
            text.keepWithin(within);
            layout.texts.push_back(text);
        };
        const QRectF inset = bounds.adjusted(3, 0, -3, 0);
        put(cell.title, {area.center().x(), area.top() - aboveArea - cell.title.box.height() / 2},
            inset);
        put(cell.xLabel,
            {area.center().x(), area.bottom() + row.ticks + 1 + cell.xLabel.box.height() / 2},
            inset);
        put(cell.yLabel, {bounds.left(), area.center().y()},
            area.adjusted(-margin, 0, 0, row.ticks));
        // The first and the last of them may have to give way to the label at their side.
        const QRectF underArea = area.adjusted(cell.yLabel.box.width() + 2 - margin, 0,
                                               rightOfArea - 1, bounds.height());
        for (const Tick& tick : across.all) {
            TextBlock text = tick.label;
            text.box.moveTopLeft(
                {area.left() + tick.along - text.box.width() / 2, area.bottom() + tickGap});
            const QRectF centred = text.box;
            text.keepWithin(underArea);
            if (std::abs(text.box.left() - centred.left()) <= 3)
                layout.texts.push_back(text);
        }
        for (const Tick& tick : cell.yTicks.all)
            put(tick.label,
                {area.left() - tickGap - tick.label.box.width() / 2,
                 area.bottom() - 1 - tick.along},
                bounds);

        const PlacedLabels labels = placeLabels(panels_[index], viewports_[index], area.toRect(),
                                                fonts_.small, fonts_.axisLabel);
        layout.labels.insert(layout.labels.end(), labels.all.begin(), labels.all.end());
        layout.isTooShort |= labels.areCrowded;
    }

    const std::vector<Panel>& panels_;
    const std::vector<Viewport>& viewports_;
    const ChartFonts& fonts_;
    QRectF room_;
    int columns_;
    bool sharesXLabel_ = false;
    bool sharesYLabel_ = false;
    std::vector<Cell> cells_;
    std::vector<Row> rows_;
    std::vector<double> leftMargins_;
    double areaHeight_ = 0;
};

ChartLayout layOutPanels(const Chart& chart, const std::vector<Viewport>& viewports,
                         const ChartFonts& fonts, const QRectF& room, Medium medium) {
    if (chart.panels.empty())
        return {};
    for (int columns = chart.columns;; --columns) {
        ChartLayout layout = PanelGrid(chart, viewports, fonts, room, columns).layout;
        if (!layout.isTooNarrow || columns == 1 || medium == Medium::Screen)
            return layout;
    }
}

} // namespace

ChartLayout layOutChart(const Chart& chart, const std::vector<Viewport>& viewports, QSize size,
                        Medium medium) {
    constexpr double padding = 5;
    constexpr double menuButtonWidth = 100; // on screen, to the right of the title
    const bool isExport = medium == Medium::Export;
    const ChartFonts fonts = fontsFor(size, medium, chart.panels.size() > 1 || size.height() < 330);
    const double width = std::max(2 * menuButtonWidth, size.width() - 2 * padding);

    TextBlock title(chart.title, fonts.title, width - (isExport ? 0 : menuButtonWidth));
    title.box.moveTopLeft({padding, title.lines.isEmpty() ? 1 : padding});
    TextBlock footer((chart.caption + '\n' + (isExport ? chart.credit : QString())).trimmed(),
                     fonts.small, width);
    footer.box.moveBottomLeft({padding, size.height() - 3.0});
    Legend legend = legendOf(chart, {padding, footer.box.top() - 1}, width, fonts.body);
    const double legendTop = footer.box.top() - legend.height - 1;

    ChartLayout layout = layOutPanels(
        chart, viewports, fonts,
        {QPointF(padding - 1, title.box.bottom() + 1), QPointF(size.width() - 2, legendTop - 2)},
        medium);
    layout.isTooShort |= legend.height > mostLegendShare * size.height();
    layout.legend = std::move(legend);
    layout.texts.insert(layout.texts.end(), {title, footer});
    return layout;
}

} // namespace pesca
