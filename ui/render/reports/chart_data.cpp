#include "ui/render/reports/chart_data.h"

#include "core/common/tr.h"
#include "ui/results/presentation/chart_geometry.h"

namespace pesca {
namespace {

class ChartDataBuilder {
public:
    ResultTable table;

    explicit ChartDataBuilder(const Chart& chart)
        : table{.id = "chart-" + chart.id,
                .title = Tr::tr("Chart: %1").arg(chart.title.isEmpty() ? chart.id : chart.title),
                .columns = {{Tr::tr("Panel")}, {Tr::tr("Series")}},
                .note = chart.caption,
                .exportNote = chart.credit} {
        for (const Panel& panel : chart.panels)
            addPanel(panel);
        for (std::vector<Cell>& row : table.rows)
            row.resize(table.columns.size());
        if (chart.panels.size() == 1)
            table.removeColumn(0);
    }

private:
    void addPanel(const Panel& panel) {
        panel_ = &panel;
        int unnamed = 0;
        const auto nameOf = [&](const QString& name) {
            return name.isEmpty() ? Tr::tr("Unnamed series %1").arg(++unnamed) : name;
        };
        for (const Curve& curve : panel.curves) {
            // A curve that is left out of the legend may have one reading for all its points.
            const bool namedByReading = curve.name.isEmpty() && curve.readings.size() == 1;
            addCurve(curve, nameOf(namedByReading ? curve.readings.front().section('\n', 0, 0)
                                                  : curve.name));
        }
        const Viewport shown = fitViewport(panel);
        for (const Area& area : panel.areas) {
            const QString name = Tr::tr("%1 (outline)").arg(nameOf(area.name));
            // A backdrop's far corners are no data: they only keep it whole as the axes move.
            const bool isBackdrop = !area.setsRange && area.outline.size() == 4;
            for (const Point& point : area.outline)
                addPoint(name, isBackdrop ? Point{std::clamp(point.x, shown.x.low, shown.x.high),
                                                  std::clamp(point.y, shown.y.low, shown.y.high)}
                                          : point);
        }
        for (const Guide& guide : panel.guides) {
            // A yardstick is named by the label at its foot.
            const auto label = std::ranges::find(panel.notes, guide.value,
                                                 [](const PlotLabel& one) { return one.at.x; });
            startRow(nameOf(guide.name.isEmpty() && label != panel.notes.end() ? label->text
                                                                               : guide.name));
            setCoordinate(guide.orientation, guide.value);
        }
        if (panel.heatmap)
            addHeatmap(*panel.heatmap);
    }

    void addCurve(const Curve& curve, const QString& name) {
        for (std::size_t index = 0; index < curve.points.size(); ++index) {
            if (!addPoint(name, curve.points[index]))
                continue;
            if (curve.track && index < std::size_t(curve.readings.size()))
                setCell({Tr::tr("Details")},
                        curve.readings[qsizetype(index)].section('\n', 1).replace('\n', "; "));
            if (index >= curve.errors.size())
                continue;
            if (curve.errors[index].x > 0)
                setCell({"± " + labelOf(panel_->x, "x"), panel_->x.unit}, curve.errors[index].x);
            if (curve.errors[index].y > 0)
                setCell({"± " + labelOf(panel_->y, "y"), panel_->y.unit}, curve.errors[index].y);
        }
    }

    void addHeatmap(const Heatmap& map) {
        const int rows = int(map.values.size()) / map.columns;
        const auto share = [](int index, int count) { return index / std::max(1.0, count - 1.0); };
        for (int cell = 0; cell < int(map.values.size()); ++cell) {
            addPoint(map.name,
                     {std::lerp(map.first.x, map.last.x, share(cell % map.columns, map.columns)),
                      std::lerp(map.first.y, map.last.y, share(cell / map.columns, rows))});
            setCell({map.name, map.unit}, map.values[cell]);
        }
    }

    bool addPoint(const QString& name, Point point) {
        if (std::isnan(point.x) || std::isnan(point.y))
            return false;
        startRow(name);
        setCoordinate(Qt::Vertical, point.x);
        setCoordinate(Qt::Horizontal, point.y);
        return true;
    }

    void startRow(const QString& name) {
        table.rows.push_back({panel_->title.isEmpty() ? panel_->y.label : panel_->title, name});
    }

    QString labelOf(const Axis& axis, const QString& letter) const {
        if (!axis.label.isEmpty())
            return axis.label;
        const bool titled = letter == "y" && axis.categories.isEmpty() && !panel_->title.isEmpty();
        return titled ? panel_->title : letter;
    }

    /// The orientation is that of a line on which the coordinate is constant.
    void setCoordinate(Qt::Orientation orientation, double value) {
        const bool isX = orientation == Qt::Vertical;
        const Axis& axis = isX ? panel_->x : panel_->y;
        setCell({labelOf(axis, isX ? "x" : "y"), axis.unit},
                axis.categories.isEmpty() ? Cell(value) : axis.categories.value(qRound(value)));
    }

    /// Panels share a column where they show the same quantity.
    void setCell(const Column& wanted, Cell cell) {
        std::vector<Cell>& row = table.rows.back();
        row.resize(table.columns.size());
        for (std::size_t index = 2; index < row.size(); ++index) {
            const Column& column = table.columns[index];
            if (column.label == wanted.label && column.unit.label == wanted.unit.label &&
                std::holds_alternative<std::monostate>(row[index])) {
                row[index] = std::move(cell);
                return;
            }
        }
        table.columns.push_back(wanted);
        row.push_back(std::move(cell));
    }

    const Panel* panel_ = nullptr;
};

} // namespace

ResultTable chartData(const Chart& chart) {
    return ChartDataBuilder(chart).table;
}

} // namespace pesca
