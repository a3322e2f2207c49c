#pragma once

#include "core/surplus/comparison.h"
#include "core/surplus/retrospective.h"
#include "ui/results/presentation/study.h"
#include "ui/results/surplus/stock_parts.h"

namespace pesca::surplus {

Presentation presentFit(const Assessment& assessment);
/// Of one that did not converge, only that and the data.
Presentation presentFit(const StateSpaceFit& fit);
Presentation presentStatus(const FittedStock& stock, const StockStatus& status);
Presentation presentRetrospective(const FittedStock& stock, const Retrospective& result);
Presentation presentProjection(const FittedStock& stock, const Projection& projection);
Presentation presentComparison(const Scenario& scenario, const std::vector<ComparedFit>& fits);

Analysis analysis();

} // namespace pesca::surplus
