#include "ui/render/charts/chart_colors.h"

#include <qcustomplot.h>

#include <map>

namespace pesca {
namespace {

QColor greyOf(int level, const QColor& like) {
    return {level, level, level, like.alpha()};
}

void eachStroke(Chart& chart, const std::function<void(const QString& name, Style&)>& act) {
    for (Panel& panel : chart.panels) {
        for (Curve& curve : panel.curves)
            act(curve.name, curve.style);
        for (Guide& guide : panel.guides)
            act(guide.name, guide.style);
    }
}

/// Gives each colour and stroke a grey one that no other has.
class GreyStrokes {
public:
    // Of those that would look alike, the first to be claimed stays as it is.
    void claim(const Style& style) {
        if (restyled_.contains(keyOf(style)) || isHighlight(style))
            return;
        const std::vector<Style> choices = alternativesTo(style);
        const auto isFree = [&](const Style& choice) {
            return std::ranges::none_of(restyled_, [&](const auto& taken) {
                const Style& other = taken.second;
                return other.line == choice.line && other.dashes == choice.dashes &&
                       other.marker == choice.marker;
            });
        };
        const auto free = std::ranges::find_if(choices, isFree);
        restyled_[keyOf(style)] = free != choices.end() ? *free : style;
    }

    void apply(Style& style) const {
        if (const auto found = restyled_.find(keyOf(style)); found != restyled_.end()) {
            style.line = found->second.line;
            style.dashes = found->second.dashes;
            style.marker = found->second.marker;
        }
        // A light colour would fade as a thin line.
        const bool staysLight = isHighlight(style) || style.color.saturation() == 0;
        style.color = greyOf(qGray(style.color.rgb()) / (staysLight ? 1 : 2), style.color);
        // Thin lines must show where they run along a thick one.
        if (style.line != Qt::NoPen && style.width > 3 && !staysLight)
            style.color = greyOf(160, style.color);
    }

private:
    using Key = std::tuple<QRgb, Qt::PenStyle, Marker>;

    static Key keyOf(const Style& style) { return {style.color.rgb(), style.line, style.marker}; }
    static bool isHighlight(const Style& style) { return style.width > 5; }

    static std::vector<Style> alternativesTo(const Style& style) {
        std::vector<Style> choices{style};
        if (style.marker != Marker::None) {
            for (const Marker marker : {Marker::Square, Marker::Triangle, Marker::Circle,
                                        Marker::Cross, Marker::Star, Marker::Diamond, Marker::Disc})
                choices.push_back({.line = style.line, .marker = marker});
            return choices;
        }
        // Not Qt's own, which later lines may have.
        for (const QList<double>& dashes : {QList<double>{9, 2},
                                            {2, 1},
                                            {1, 5},
                                            {8, 2, 1, 2},
                                            {3, 5},
                                            {3, 1, 3, 4},
                                            {1, 1, 1, 4}})
            choices.push_back({.line = Qt::CustomDashLine, .dashes = dashes});
        return choices;
    }

    std::map<Key, Style> restyled_;
};

// Hues of one lightness would merge, so the areas' colours are spread evenly from dark to light.
void greyAreas(Chart& chart) {
    std::map<std::pair<int, QRgb>, int> levels;
    const auto keyOf = [](const Area& area) {
        return std::pair(qGray(area.color.rgb()), area.color.rgb());
    };
    for (const Panel& panel : chart.panels) {
        for (const Area& area : panel.areas)
            levels[keyOf(area)] = qGray(area.color.rgb());
    }
    if (const auto count = int(levels.size()); count > 1) {
        int rank = 0;
        for (auto& [key, level] : levels)
            level = 70 + 130 * rank++ / (count - 1);
    }
    for (Panel& panel : chart.panels) {
        for (Area& area : panel.areas)
            area.color = greyOf(levels[keyOf(area)], area.color);
    }
}

} // namespace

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
    eachStroke(chart,
               [](const QString& /*name*/, Style& style) { style.color = onDark(style.color); });
    for (Panel& panel : chart.panels) {
        for (Area& area : panel.areas)
            area.color = onDark(area.color);
    }
    return chart;
}

Chart inGrey(Chart chart) {
    GreyStrokes strokes;
    // A pale line differs by that, and follows any line that it is the twin of.
    eachStroke(chart, [&](const QString& name, const Style& style) {
        if (!name.isEmpty() && style.color.alphaF() > 0.5)
            strokes.claim(style);
    });
    eachStroke(chart, [&](const QString& /*name*/, Style& style) { strokes.apply(style); });
    greyAreas(chart);
    for (Panel& panel : chart.panels) {
        if (panel.heatmap)
            panel.heatmap->isGrey = true;
    }
    return chart;
}

// It darkens steadily, so that it reads in grey too.
QCPColorGradient gradientOf(const Heatmap& map) {
    QMap<double, QColor> stops{{0, QColor(0xFF, 0xFC, 0xE8)},
                               {0.35, QColor(0xB5, 0xE0, 0xB8)},
                               {0.7, QColor(0x4E, 0xAF, 0xC8)},
                               {1, QColor(0x24, 0x62, 0xA8)}};
    for (QColor& color : stops)
        color = map.isGrey ? greyOf(qGray(color.rgb()), color) : color;
    QCPColorGradient gradient;
    gradient.setColorStops(stops);
    gradient.setNanHandling(QCPColorGradient::nhTransparent);
    return gradient;
}

} // namespace pesca
