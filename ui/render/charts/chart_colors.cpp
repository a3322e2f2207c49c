#include "ui/render/charts/chart_colors.h"

namespace pesca {

bool isDark(const QPalette& colors) {
    return colors.base().color().lightness() < colors.text().color().lightness();
}

// Greys are mirrored. A hue stays, since it names a rule.
QColor onDark(const QColor& color) {
    constexpr float leastLightness = 0.55F;
    const bool isGrey = color.hslSaturationF() < 0.1F;
    return QColor::fromHslF(color.hslHueF(), color.hslSaturationF(),
                            isGrey ? 1 - color.lightnessF()
                                   : std::max(leastLightness, color.lightnessF()),
                            color.alphaF());
}

Chart onDark(Chart chart) {
    for (Panel& panel : chart.panels) {
        for (Curve& curve : panel.curves)
            curve.style.color = onDark(curve.style.color);
        for (Guide& guide : panel.guides)
            guide.style.color = onDark(guide.style.color);
        for (Area& area : panel.areas)
            area.color = onDark(area.color);
    }
    return chart;
}

} // namespace pesca
