#pragma once

#include "core/statistics/least_squares.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/presentation/study.h"

/// What the presentations of all fits have in common.
namespace pesca::calibration {

KeyFigure fittedFigure(const QString& label, const Fitted& fitted, const Unit& unit = {});
/// Puts the estimates in the first table. The first few are the answer too, unless an obstacle
/// stands in the way of applying them.
void addEstimates(Presentation& shown, const Answer& estimates, std::size_t leading,
                  const QString& obstacle);

/// A curve over x with the band of its 95% interval, where it has one.
void addFittedCurve(Panel& panel, const QString& name, const Numbers& x,
                    const std::function<Fitted(double)>& curve, const Style& style);
void addBand(Panel& panel, const QString& name, const Numbers& x,
             const std::function<Fitted(double)>& curve, const QColor& color);
/// A point of the data. Its reading starts with its label, and it has none without one.
struct LabelledPoint {
    Point at;
    QString label;
};
using LabelledPoints = std::vector<LabelledPoint>;

/// Adds nothing for no points.
void addPoints(Panel& panel, const QString& name, const LabelledPoints& points, const Style& style);

Axis timeAxis(bool hasYears);
Column periodColumn(bool hasYears);
Chart residualChart(const Axis& x, const Axis& y, const LabelledPoints& points);

/// Adds, as the second table, each number that differs between the two scenarios.
void addChanges(Presentation& presentation, const AnyScenario& before, const AnyScenario& after);
/// What stands in the way of applying a result comes first.
Notes withObstacle(const QString& obstacle, const QStringList& warnings);

} // namespace pesca::calibration
