#include "core/fields/figure.h"

#include "core/common/tr.h"

namespace pesca {
namespace {

void declareAxisLimits(FieldVisitor& visitor, AxisLimits& limits, const QString& axis) {
    const QString help = Tr::tr("In the units of this file, such as tonnes or shares of 1. Without "
                                "it, the axis fits the data.");
    visitor.number(limits.min, {.key = axis + "_min",
                                .label = Tr::tr("Start of the %1 axis").arg(axis),
                                .range = Figure::axisEnds,
                                .help = help});
    visitor.number(limits.max, {.key = axis + "_max",
                                .label = Tr::tr("End of the %1 axis").arg(axis),
                                .range = {.min = limits.min.value_or(Figure::axisEnds.min),
                                          .max = Figure::axisEnds.max,
                                          .excludesMin = limits.min.has_value()},
                                .help = help});
}

void declareFigureSize(FieldVisitor& visitor, Figure& figure) {
    visitor.number(figure.widthCm, {.key = "width_cm",
                                    .label = Tr::tr("Figure's width"),
                                    .unit = {"cm"},
                                    .range = Figure::widthsCm,
                                    .help = Tr::tr("Without it, 17 cm.")});
    visitor.number(figure.heightCm,
                   {.key = "height_cm",
                    .label = Tr::tr("Figure's height"),
                    .unit = {"cm"},
                    .range = Figure::heightsCm,
                    .help = Tr::tr("A figure whose labels need more is made taller.")});
    visitor.integer(figure.dpi, {.key = "dpi",
                                 .label = Tr::tr("Figure's resolution"),
                                 .range = Figure::resolutions,
                                 .help = Tr::tr("Dots per inch of a PNG; 300 without it.")});
}

void declareFigure(FieldVisitor& visitor, Figure& figure) {
    visitor.text(figure.chart, {.key = "chart",
                                .label = Tr::tr("Chart"),
                                .help = Tr::tr("The id of the chart, such as frontier.")});
    visitor.text(figure.title, {.key = "title",
                                .label = Tr::tr("Title"),
                                .optional = true,
                                .help = Tr::tr("It takes the place of the chart's own.")});
    visitor.flag(figure.grey, {.key = "grey",
                               .label = Tr::tr("In grey"),
                               .help = Tr::tr("Lines then differ by their dashes.")});
    declareFigureSize(visitor, figure);
    // Each is a text of its own, so that an example's rule is translated here as everywhere.
    visitor.list(
        figure.hidden, {.key = "hidden", .label = Tr::tr("Left out of a figure"), .isRecord = true},
        [&](QString& layer) {
            visitor.text(
                layer, {.key = "layer",
                        .label = Tr::tr("Layer"),
                        .help = Tr::tr("One of title, legend, caption and credit; the name of a "
                                       "rule or another entry; or an id that the window wrote.")});
        });
    visitor.list(figure.limits,
                 {.key = "limits", .label = Tr::tr("Limits of a figure's axes"), .isRecord = true},
                 [&](PanelLimits& limits) {
                     visitor.text(limits.panel,
                                  {.key = "panel",
                                   .label = Tr::tr("Panel"),
                                   .help = Tr::tr("Its number or, where a chart can show several "
                                                  "quantities, the quantity's id.")});
                     declareAxisLimits(visitor, limits.x, "x");
                     declareAxisLimits(visitor, limits.y, "y");
                 });
}

} // namespace

void declareFigures(FieldVisitor& visitor, std::vector<Figure>& figures) {
    visitor.list(figures, {.key = "figure", .label = Tr::tr("Exported figures"), .isRecord = true},
                 [&](Figure& figure) { declareFigure(visitor, figure); });
}

Figure figureFor(const std::vector<Figure>& figures, const QString& chart) {
    const auto found = std::ranges::find(figures, chart, &Figure::chart);
    return found != figures.end() ? *found : Figure{.chart = chart};
}

void remember(std::vector<Figure>& figures, const Figure& figure) {
    if (const auto found = std::ranges::find(figures, figure.chart, &Figure::chart);
        found != figures.end())
        *found = figure;
    else
        figures.push_back(figure);
    std::erase(figures, Figure{.chart = figure.chart});
}

} // namespace pesca
