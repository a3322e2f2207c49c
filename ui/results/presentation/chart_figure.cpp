#include "ui/results/presentation/chart_figure.h"

#include "core/common/tr.h"
#include "ui/results/presentation/chart_geometry.h"

#include <QHash>

#include <array>

namespace pesca {
namespace {

QString lookOf(const Style& style) {
    constexpr std::array lines{"points",   "solid",        "dash", "dot",
                               "dash-dot", "dash-dot-dot", "line"};
    constexpr std::array markers{"",         "-circle",   "-disc",  "-square",
                                 "-diamond", "-triangle", "-cross", "-star"};
    return QString("%1%2-%3").arg(lines.at(style.line), markers.at(int(style.marker)),
                                  style.color.name().mid(1));
}

QString lookOf(const Curve& curve) {
    return lookOf(curve.style);
}

QString lookOf(const Guide& guide) {
    return "guide-" + lookOf(guide.style);
}

QString lookOf(const Area& area) {
    return "area-" + area.color.name().mid(1);
}

void eachDrawnPart(Chart& chart, const auto& act) {
    for (Panel& panel : chart.panels) {
        std::ranges::for_each(panel.curves, act);
        std::ranges::for_each(panel.areas, act);
        std::ranges::for_each(panel.guides, act);
    }
}

// Gives a layer to every part that can be left out.
void assignLayers(Chart& chart) {
    QHash<QString, QString> byName;
    QHash<QString, QStringList> byLook;
    eachDrawnPart(chart, [&](auto& part) {
        QStringList& alike = byLook[lookOf(part)];
        if (part.layer.isEmpty() && !part.name.isEmpty()) {
            const QString number = alike.isEmpty() ? "" : QString("-%1").arg(alike.size() + 1);
            part.layer = byName.value(part.name, lookOf(part) + number);
            byName[part.name] = part.layer;
        }
        if (!part.layer.isEmpty() && !alike.contains(part.layer))
            alike << part.layer;
    });
    for (Panel& panel : chart.panels) {
        // A comparison's pale twin goes with its line.
        for (Curve& curve : panel.curves) {
            if (curve.layer.isEmpty() && curve.style.color.alphaF() < 1)
                curve.layer = byLook.value(lookOf(curve)).value(0);
        }
        for (PlotLabel& label : panel.notes) {
            if (label.layer.isEmpty())
                label.layer = label.leader == Leader::Arrow ? "main-figure"
                              : isNumberLabel(label)        ? "years"
                                                            : label.text;
        }
    }
}

bool isFrameLayer(const QString& id) {
    return QStringList{layer_id::title, layer_id::legend, layer_id::caption, layer_id::credit}
        .contains(id);
}

void leaveOutLayers(Chart& chart, QStringList hidden) {
    hidden.removeIf(isFrameLayer);
    if (hidden.isEmpty())
        return;
    assignLayers(chart);
    eachDrawnPart(chart, [&](const auto& part) {
        if (hidden.contains(part.name))
            hidden << part.layer;
    });
    hidden.removeAll({});
    const auto isHidden = [&](const auto& part) { return hidden.contains(part.layer); };
    for (Panel& panel : chart.panels) {
        std::erase_if(panel.curves, isHidden);
        std::erase_if(panel.areas, isHidden);
        std::erase_if(panel.guides, isHidden);
        std::erase_if(panel.notes, isHidden);
    }
}

void limit(Axis& axis, const AxisLimits& limits) {
    axis.min = limits.min ? limits.min : axis.min;
    axis.max = limits.max ? limits.max : axis.max;
}

bool cutsOff(const AxisLimits& limits, Interval data) {
    return data.low < limits.min.value_or(-HUGE_VAL) || data.high > limits.max.value_or(HUGE_VAL);
}

} // namespace

std::vector<Layer> layersOf(const Chart& chart, const QStringList& entryNames) {
    Chart layered = chart;
    assignLayers(layered);
    std::vector<Layer> layers;
    const auto add = [&](const QString& id, const QString& name) {
        if (!name.isEmpty() && std::ranges::count(layers, id, &Layer::id) == 0)
            layers.push_back({id, name.simplified()});
    };
    eachDrawnPart(layered, [&](const auto& part) {
        add(entryNames.contains(part.name) && !isFrameLayer(part.name) ? part.name : part.layer,
            part.name);
    });
    const bool hasNames = !layers.empty();
    // A mark that is not in the legend goes by the first line of its reading.
    for (const Panel& panel : chart.panels) {
        for (const Curve& curve : panel.curves) {
            if (curve.name.isEmpty() && !curve.layer.isEmpty() && curve.points.size() == 1)
                add(curve.layer,
                    Tr::tr("Mark: %1").arg(curve.readings.value(0).section('\n', 0, 0)));
        }
    }
    for (const Panel& panel : layered.panels) {
        for (const PlotLabel& label : panel.notes)
            add(label.layer, isNumberLabel(label) ? Tr::tr("Labels of the years")
                                                  : Tr::tr("Label: %1").arg(label.text));
    }
    if (hasNames)
        add(layer_id::legend, Tr::tr("Legend"));
    if (!chart.caption.isEmpty())
        add(layer_id::caption, Tr::tr("Note under the chart"));
    if (chart.credit != chart.caution)
        add(layer_id::credit, Tr::tr("Name of the scenario"));
    return layers;
}

QString panelId(const Chart& chart, std::size_t panel) {
    const QString& id = chart.panels[panel].id;
    return id.isEmpty() ? QString::number(panel + 1) : id;
}

PanelLimits& limitsFor(Figure& figure, const QString& panel) {
    const auto found = std::ranges::find(figure.limits, panel, &PanelLimits::panel);
    return found != figure.limits.end() ? *found : figure.limits.emplace_back(PanelLimits{panel});
}

Chart asFigure(Chart chart) {
    Figure figure = chart.figure;
    const QStringList hidden(figure.hidden.begin(), figure.hidden.end());
    if (!figure.title.isEmpty())
        chart.title = figure.title;
    if (hidden.contains(layer_id::title))
        chart.title.clear();
    if (hidden.contains(layer_id::caption))
        chart.caption.clear();
    if (hidden.contains(layer_id::credit))
        chart.credit = chart.caution;
    chart.hasLegend = !hidden.contains(layer_id::legend);
    leaveOutLayers(chart, hidden);
    for (std::size_t index = 0; index < chart.panels.size(); ++index) {
        const PanelLimits& limits = limitsFor(figure, panelId(chart, index));
        limit(chart.panels[index].x, limits.x);
        limit(chart.panels[index].y, limits.y);
    }
    return chart;
}

QString hiddenDataWarning(const Chart& chart) {
    if (chart.figure.limits.empty())
        return {};
    Chart drawn = asFigure(chart);
    for (std::size_t index = 0; index < drawn.panels.size(); ++index) {
        const PanelLimits& limits = limitsFor(drawn.figure, panelId(drawn, index));
        const Viewport data = dataExtent(drawn.panels[index]);
        if (cutsOff(limits.x, data.x) || cutsOff(limits.y, data.y))
            return Tr::tr("The limits set for the axes of the figure “%1” leave out some of its "
                          "data.")
                .arg(drawn.title.isEmpty() ? chart.title : drawn.title);
    }
    return {};
}

bool isNumberLabel(const PlotLabel& label) {
    return std::ranges::all_of(label.text, [](QChar letter) { return letter.isDigit(); });
}

} // namespace pesca
