#include "ui/results/presentation/chart_parts.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"

#include <algorithm>
#include <array>

namespace pesca {

Style seriesStyle(int index) {
    const std::array colors{
        palette::blue, palette::vermilion, palette::green, QColor(0x88, 0x22, 0x55),
        palette::ink,  palette::orange,    palette::sky};
    constexpr std::array lines{Qt::SolidLine, Qt::DashLine, Qt::DashDotLine, Qt::DotLine,
                               Qt::DashDotDotLine};
    const Qt::PenStyle line = lines[index % lines.size()];
    return {.color = colors[index % colors.size()],
            .line = line,
            .width = line == Qt::DotLine ? 2.6 : 2};
}

Style pointStyle(const QColor& color, Marker marker, double size) {
    return {.color = color, .line = Qt::NoPen, .marker = marker, .markerSize = size};
}

QColor translucent(QColor color, double opacity) {
    color.setAlphaF(float(opacity));
    return color;
}

Axis yearAxis() {
    return {.label = Tr::tr("Year"), .format = TickFormat::Whole};
}

Axis axisWithZero(const QString& label, const Unit& unit) {
    return {.label = label, .unit = unit, .includesZero = true};
}

std::vector<Point> zipPoints(std::span<const double> x, std::span<const double> y) {
    std::vector<Point> points(std::min(x.size(), y.size()));
    for (std::size_t i = 0; i < points.size(); ++i)
        points[i] = {x[i], y[i]};
    return points;
}

Area band(const QString& name, std::span<const double> x, std::span<const double> low,
          std::span<const double> high, const QColor& color) {
    Area area{name, zipPoints(x, low), color};
    const std::vector<Point> top = zipPoints(x, high);
    area.outline.insert(area.outline.end(), top.rbegin(), top.rend());
    return area;
}

Area rectangle(const QString& name, Point corner, Point opposite, const QColor& color) {
    return {name, {corner, {opposite.x, corner.y}, opposite, {corner.x, opposite.y}}, color};
}

void addSpread(Panel& panel, std::span<const double> x, std::span<const Spread> spreads,
               const Style& median) {
    const auto column = [&](double Spread::*member) { return transformed(spreads, member); };
    // Identical replicates have no spread to draw.
    if (column(&Spread::low90) == column(&Spread::high90)) {
        panel.curves.push_back({{}, zipPoints(x, column(&Spread::median)), median});
        return;
    }
    panel.areas.push_back(band(Tr::tr("Central 90%"), x, column(&Spread::low90),
                               column(&Spread::high90), translucent(median.color, 0.16)));
    panel.areas.back().layer = "central-90";
    panel.areas.push_back(band(Tr::tr("Central 50%"), x, column(&Spread::low50),
                               column(&Spread::high50), translucent(median.color, 0.30)));
    panel.areas.back().layer = "central-50";
    panel.curves.push_back({Tr::tr("Median"), zipPoints(x, column(&Spread::median)), median});
    panel.curves.back().layer = "median";
}

void addHistogram(Panel& panel, const QString& name, std::span<const double> values, int bins,
                  const QColor& color) {
    if (values.empty())
        return;
    const auto [low, high] = std::ranges::minmax(values);
    const double width = high > low ? (high - low) / bins : std::max(std::abs(low), 1.0) / 100;
    std::vector<int> counts(bins);
    for (const double value : values)
        ++counts[std::min(bins - 1, int((value - low) / width))];
    for (int bin = 0; bin < bins; ++bin) {
        if (counts[bin] > 0)
            panel.areas.push_back(rectangle(name, {low + (bin + 0.04) * width, 0},
                                            {low + (bin + 0.96) * width, double(counts[bin])},
                                            color));
    }
}

} // namespace pesca
