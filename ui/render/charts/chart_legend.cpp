#include "ui/render/charts/chart_legend.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "ui/render/charts/chart_colors.h"
#include <qcustomplot.h>

namespace pesca {
namespace {

constexpr std::size_t mostLegendEntries = 24;
constexpr int longestLegendName = 200;
constexpr double keyGap = 4;

std::vector<QColor> rampOf(const Heatmap& map) {
    constexpr int steps = 7;
    QCPColorGradient gradient = gradientOf(map);
    std::vector<QColor> fills(steps);
    for (int step = 0; step < steps; ++step)
        fills[step] = gradient.color(step, QCPRange(0, steps - 1));
    return fills;
}

std::vector<LegendEntry> entriesOf(const Chart& chart) {
    std::vector<LegendEntry> entries;
    const auto add = [&](const LegendEntry& entry) {
        if (!entry.name.isEmpty() &&
            std::ranges::count(entries, entry.name, &LegendEntry::name) == 0)
            entries.push_back(entry);
    };
    for (const Panel& panel : chart.panels) {
        for (const Curve& curve : panel.curves)
            add({curve.name, curve.style});
        for (const Area& area : panel.areas)
            add({.name = area.name, .fills = {area.color}});
        for (const Guide& guide : panel.guides)
            add({guide.name, guide.style});
        if (const auto& map = panel.heatmap)
            add({.name = Tr::tr("%1: from %2 (light) to %3 (dark)")
                             .arg(map->name, formatNumber(map->min / map->unit.scale),
                                  map->unit.format(map->max)),
                 .fills = rampOf(*map)});
    }
    if (const std::size_t count = entries.size(); count > mostLegendEntries) {
        entries.resize(mostLegendEntries);
        entries.push_back({Tr::tr("and %1 more").arg(count - mostLegendEntries)});
    }
    return entries;
}

// A line's key is long enough to show its dashes.
void measure(LegendEntry& entry, double width, const QFont& font) {
    const double size = font.pixelSize();
    const bool isLong = entry.style ? entry.style->line != Qt::NoPen : entry.fills.size() > 1;
    const double keyWidth = (isLong ? 2.4 : 1.3) * size;
    if (std::optional<Style>& style = entry.style) {
        style->markerSize = std::min(style->markerSize, size - 2);
        style->width = std::min(style->width, style->line == Qt::SolidLine ? 8 : 2.0);
    }
    QString name = entry.name.simplified();
    if (name.size() > longestLegendName)
        name = name.left(longestLegendName) + "…";
    entry.key = {0, 0.15 * size, keyWidth, 0.9 * size};
    entry.text = {name, font, width - keyWidth - keyGap};
    entry.text.box.moveLeft(keyWidth + keyGap);
}

} // namespace

Legend legendOf(const Chart& chart, QPointF bottomLeft, double width, const QFont& font) {
    if (!chart.hasLegend)
        return {};
    Legend legend{entriesOf(chart)};
    const double size = font.pixelSize();
    // Where the next entry of each row would start. An entry takes the first row that has room.
    std::vector<QPointF> rows;
    for (LegendEntry& entry : legend.entries) {
        measure(entry, width, font);
        const QSizeF needed(entry.text.box.right(), entry.text.box.height());
        const bool wraps = entry.text.lines.size() > 1;
        auto row = std::ranges::find_if(
            rows, [&](QPointF next) { return !wraps && next.x() + needed.width() <= width; });
        if (row == rows.end()) {
            row = rows.insert(row, {0, legend.height});
            legend.height += needed.height() + (size > 10 ? 3 : 1);
        }
        entry.translate(*row);
        row->rx() += needed.width() + size;
    }
    for (LegendEntry& entry : legend.entries)
        entry.translate(bottomLeft - QPointF(0, legend.height));
    return legend;
}

} // namespace pesca
