#pragma once

#include "ui/results/presentation/chart.h"
#include "ui/results/viability/wording.h"

/// Parts of the charts that have the prey across and the predator up.
namespace pesca::viability {

inline Point toPoint(Tonnes tonnes) {
    return {tonnes.prey, tonnes.predator};
}

inline Axis axisOf(const Column& column, std::optional<double> max = {}) {
    return {column.label, column.unit, 0, max};
}

/// An empty map of the biomasses in view.
Panel stateMap(const Scenario& scenario, const Box& view);
/// An empty plane of the two catches.
Panel catchPlane(const Scenario& scenario);

void fillRegion(Panel& panel, const QString& name, const Region& region, const QColor& color);
void outlineRegion(Panel& panel, const QString& name, const Region& region, const Style& style);
void markCurrentState(Panel& panel, const Scenario& scenario);

} // namespace pesca::viability
