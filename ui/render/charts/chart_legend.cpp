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

struct NamedLook {
    QString name;
    std::optional<Style> style;
    std::vector<QColor> fills;
};

std::vector<QColor> rampOf(const Heatmap& map) {
    constexpr int steps = 7;
    QCPColorGradient gradient = gradientOf(map);
    std::vector<QColor> fills(steps);
    for (int step = 0; step < steps; ++step)
        fills[step] = gradient.color(step, QCPRange(0, steps - 1));
    return fills;
}

std::vector<NamedLook> namedLooks(const Chart& chart) {
    std::vector<NamedLook> looks;
    const auto add = [&](const NamedLook& look) {
        if (!look.name.isEmpty() && std::ranges::count(looks, look.name, &NamedLook::name) == 0)
            looks.push_back(look);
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
    if (const std::size_t count = looks.size(); count > mostLegendEntries) {
        looks.resize(mostLegendEntries);
        looks.push_back({Tr::tr("and %1 more").arg(count - mostLegendEntries)});
    }
    return looks;
}

// A line's key is long enough to show its dashes.
LegendEntry entryOf(NamedLook look, double width, const QFont& font) {
    const double size = font.pixelSize();
    const bool isLong = look.style ? look.style->line != Qt::NoPen : look.fills.size() > 1;
    const double keyWidth = (isLong ? 2.4 : 1.3) * size;
    if (look.style) {
        look.style->markerSize = std::min(look.style->markerSize, size - 2);
        look.style->width =
            std::min(look.style->width, look.style->line == Qt::SolidLine ? 8 : 2.0);
    }
    QString name = look.name.simplified();
    if (name.size() > longestLegendName)
        name = name.left(longestLegendName) + "…";
    LegendEntry entry{{name, font, width - keyWidth - keyGap},
                      look.style,
                      look.fills,
                      {0, 0.15 * size, keyWidth, 0.9 * size}};
    entry.name.box.moveLeft(keyWidth + keyGap);
    return entry;
}

void translateEntry(LegendEntry& entry, QPointF by) {
    entry.key.translate(by);
    entry.name.box.translate(by);
}

} // namespace

void Legend::translate(QPointF by) {
    for (LegendEntry& entry : entries)
        translateEntry(entry, by);
}

Legend legendOf(const Chart& chart, double width, const QFont& font) {
    Legend legend;
    if (!chart.hasLegend)
        return legend;
    const double size = font.pixelSize();
    // Where the next entry of each row would start. An entry takes the first row that has room.
    std::vector<QPointF> rows;
    for (const NamedLook& look : namedLooks(chart)) {
        LegendEntry entry = entryOf(look, width, font);
        const QSizeF needed(entry.name.box.right(), entry.name.box.height());
        const bool wraps = entry.name.lines.size() > 1;
        auto row = std::ranges::find_if(
            rows, [&](QPointF next) { return !wraps && next.x() + needed.width() <= width; });
        if (row == rows.end()) {
            row = rows.insert(row, {0, legend.height});
            legend.height += needed.height() + (size > 10 ? 3 : 1);
        }
        translateEntry(entry, *row);
        row->rx() += needed.width() + size;
        legend.entries.push_back(std::move(entry));
    }
    return legend;
}

} // namespace pesca
