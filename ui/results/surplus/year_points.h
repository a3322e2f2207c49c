#pragma once

#include "core/surplus/assessment.h"
#include "ui/results/presentation/chart.h"

namespace pesca::surplus {

/// Where a year goes on a chart, if it has the values for it.
using PlaceYear = std::function<std::optional<Point>(const Observation&)>;

enum class QuotaMarks { Hidden, Shown };

/// Adds the years as points, those switched off as grey crosses.
void addYearPoints(Panel& panel, const Assessment& assessment, const PlaceYear& place,
                   QuotaMarks marks = QuotaMarks::Hidden);

/// The year whose point was clicked, if addYearPoints drew it.
std::optional<int> pickedYear(const Chart& chart, ChartPick pick);

Axis yearAxis();
/// A grey line from zero to each point.
Curve stemsTo(const std::vector<Point>& points);

} // namespace pesca::surplus
