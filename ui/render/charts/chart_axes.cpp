#include "ui/render/charts/chart_axes.h"

#include "core/common/number_text.h"
#include "core/common/year_span.h"

#include <QFontMetricsF>

namespace pesca {
namespace {

QString tickText(const Axis& axis, double tick, double step) {
    if (!axis.categories.isEmpty() || axis.format == TickFormat::Season)
        return axisReading(axis, tick).simplified();
    if (step < 1e-6 || step > 1e9)
        return formatNumber(tick, 4);
    return formatFixed(tick, std::max(0, -int(std::floor(std::log10(step) + 1e-9))));
}

struct Ruler {
    const Axis& axis;
    Interval range; ///< in the axis's unit
    bool isUpright;
    double length;
    const QFont& font;

    double pitch(double step) const { return length * step / (range.high - range.low); }

    Ticks every(double step, double width = 1e6) const {
        Ticks ticks{step * axis.unit.scale};
        const double first = std::ceil(range.low / step - 1e-9);
        const auto count = int(std::floor(range.high / step + 1e-9) - first) + 1;
        for (int index = 0; index < count; ++index) {
            const double value = (first + index) * step;
            ticks.all.push_back({pitch(value - range.low),
                                 {tickText(axis, value, step), font, width,
                                  isUpright ? Qt::AlignRight : Qt::AlignHCenter}});
        }
        return ticks;
    }
};

Ticks numberTicks(const Ruler& ruler) {
    constexpr int mostIntervals = 10;
    const double least = std::max((ruler.range.high - ruler.range.low) / mostIntervals,
                                  ruler.axis.format == TickFormat::Whole    ? 1.0
                                  : ruler.axis.format == TickFormat::Season ? 0.5
                                                                            : 0.0);
    const double power = std::pow(10, std::floor(std::log10(least)));
    // The last that did not touch, for an axis on which the roomy ones are too few.
    Ticks close;
    for (const double factor : {1, 2, 5, 10, 20, 50, 100}) {
        if (factor * power < least)
            continue;
        Ticks ticks = ruler.every(factor * power);
        const double pitch = ruler.pitch(factor * power);
        const double size = ruler.isUpright ? ticks.largest().height() : ticks.largest().width();
        if (pitch >= (ruler.isUpright ? 24 : std::max(46.0, size + 14)))
            return ticks.all.size() < 3 && !close.all.empty() ? close : ticks;
        if (pitch >= size + (ruler.isUpright ? 1 : 6) && ticks.all.size() > 1)
            close = std::move(ticks);
    }
    return close;
}

Ticks categoryTicks(Ruler ruler, double nameWidth) {
    const double pitch = ruler.pitch(1);
    // Where the user has zoomed far out.
    if (pitch < 1)
        return {.step = ruler.range.high - ruler.range.low, .areCrowded = true};
    Ticks ticks = ruler.every(1, ruler.isUpright ? nameWidth : pitch - 4);
    for (std::size_t index = 0; index < ticks.all.size(); ++index) {
        const TextBlock& name = ticks.all[index].label;
        const double below = ticks.all[index - int(index > 0)].label.box.height();
        ticks.areCrowded |=
            ruler.isUpright ? (name.box.height() + below) / 2 + 1 > pitch : name.splitsAWord;
    }
    // A figure grows until they fit. The window cannot, and there each keeps to one line.
    for (Tick& tick : ticks.all) {
        if (ticks.areCrowded && ruler.isUpright)
            tick.label = {QFontMetricsF(ruler.font)
                              .elidedText(tick.label.lines.join(' '), Qt::ElideRight, nameWidth),
                          ruler.font};
    }
    return ticks;
}

} // namespace

QSizeF Ticks::largest() const {
    QSizeF size(0, 0);
    for (const Tick& tick : all)
        size = size.expandedTo(tick.label.box.size());
    return size;
}

Ticks ticksOf(const Axis& axis, Interval shown, Qt::Orientation orientation, double length,
              const QFont& font, double nameWidth) {
    const Ruler ruler{axis,
                      {shown.low / axis.unit.scale, shown.high / axis.unit.scale},
                      orientation == Qt::Vertical,
                      length,
                      font};
    if (!std::isnormal(ruler.range.high - ruler.range.low) || shown.high < shown.low)
        return {axis.unit.scale};
    if (!axis.categories.isEmpty())
        return categoryTicks(ruler, nameWidth);
    Ticks ticks = numberTicks(ruler);
    // One year has one tick, however much room there is.
    const bool mayHaveTwo = axis.format == TickFormat::Number || shown.high - shown.low >= 2;
    ticks.areCrowded = mayHaveTwo && ticks.all.size() < 2;
    if (ticks.all.empty())
        ticks.step = shown.high - shown.low;
    return ticks;
}

QString axisReading(const Axis& axis, double value) {
    if (!axis.categories.isEmpty())
        return axis.categories.value(qRound(value));
    if (axis.format == TickFormat::Season)
        return seasonName(std::round(2 * value) / 2);
    return axis.unit.format(value, 4);
}

} // namespace pesca
