#pragma once

#include "core/surplus/retrospective.h"
#include "core/surplus/stock_paths.h"
#include "ui/results/presentation/study.h"
#include "ui/results/surplus/stock_parts.h"

namespace pesca::surplus {

Presentation presentFit(const Assessment& assessment);
/// Of one that did not converge, only that and the data.
Presentation presentFit(const StateSpaceFit& fit);
Presentation presentStatus(const FittedStock& stock, const StockStatus& status);
Presentation presentRetrospective(const FittedStock& stock, const Retrospective& result);
Presentation presentProjection(const FittedStock& stock, const Projection& projection);

struct MethodComparison {
    Scenario scenario;
    std::vector<ComparedFit> fits;
    std::vector<ComparedStateSpace> stateSpace;
};
/// Throws InputError if nothing can be fitted.
MethodComparison compareAllMethods(const Scenario& scenario, const Job& job, PosteriorCache& cache);
Presentation presentComparison(const MethodComparison& comparison);

Analysis analysis();

} // namespace pesca::surplus
