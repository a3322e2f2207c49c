#pragma once

#include "core/surplus/assessment.h"
#include "ui/results/presentation/chart.h"

namespace pesca::surplus {

/// From zero to a round effort that holds the data and the dome, unless the scenario sets its end.
Axis effortAxis(const Assessment& assessment);
/// A grey line from zero to each point.
Curve stemsTo(const std::vector<Point>& points);

/// Of an equilibrium or a dynamic fit.
std::vector<Chart> fitCharts(const Assessment& assessment);

/// A fit that gives an MSY.
struct UsableFit {
    const Assessment* assessment = nullptr;
    Style style; ///< the same on every chart

    const Fitted& msy() const { return assessment->estimates.at(Estimated::Msy); }
};

/// None of them is a posterior.
Chart catchCurvesChart(const std::vector<UsableFit>& fits);

} // namespace pesca::surplus
