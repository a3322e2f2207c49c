#include "ui/results/viability/state_map.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "ui/results/presentation/chart_parts.h"

namespace pesca::viability {

Panel stateMap(const Scenario& scenario, const Box& view) {
    return {.x = axisOf(biomassColumn(scenario, Species::Prey), view.prey.high),
            .y = axisOf(biomassColumn(scenario, Species::Predator), view.predator.high)};
}

Panel catchPlane(const Scenario& scenario) {
    return {.x = axisOf(catchColumn(scenario, Species::Prey)),
            .y = axisOf(catchColumn(scenario, Species::Predator))};
}

void fillRegion(Panel& panel, const QString& name, const Region& region, const QColor& color) {
    for (const std::vector<Tonnes>& outline : region.outlines)
        panel.areas.push_back({name, transformed(outline, toPoint), color});
}

void outlineRegion(Panel& panel, const QString& name, const Region& region, const Style& style) {
    for (const std::vector<Tonnes>& outline : region.outlines) {
        Curve curve{.name = name,
                    .points = transformed(outline, toPoint),
                    .style = style,
                    .pickable = false};
        curve.points.push_back(curve.points.front());
        panel.curves.push_back(std::move(curve));
    }
}

void markCurrentState(Panel& panel, const Scenario& scenario) {
    panel.curves.push_back({Tr::tr("Current state"),
                            {toPoint(scenario.current)},
                            pointStyle(palette::vermilion, Marker::Diamond, 11)});
}

} // namespace pesca::viability
