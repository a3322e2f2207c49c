#pragma once

#include "core/surplus/assessment.h"
#include "ui/results/presentation/chart.h"

namespace pesca::surplus {

/// Where a year goes on a chart, if it has the values for it.
using PlaceYear = std::function<std::optional<Point>(const Observation&)>;

enum class QuotaMarks { Hidden, Shown };

/// Adds the years as points, those switched off as grey crosses. The id of each is its year.
void addYearPoints(Panel& panel, const Assessment& assessment, const PlaceYear& place,
                   QuotaMarks marks = QuotaMarks::Hidden);

Axis yearAxis();
/// A grey line from zero to each point.
Curve stemsTo(const std::vector<Point>& points);

} // namespace pesca::surplus
