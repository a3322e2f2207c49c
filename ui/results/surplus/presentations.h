#pragma once

#include "core/surplus/retrospective.h"
#include "ui/results/presentation/study.h"

namespace pesca::surplus {

Presentation presentFit(const Assessment& assessment);
Presentation presentStatus(const Assessment& stock, const StockStatus& status);
Presentation presentRetrospective(const Assessment& stock, const Retrospective& result);
Presentation presentProjection(const Assessment& stock, const Projection& projection);
Presentation presentComparison(const Scenario& scenario, const std::vector<ComparedFit>& fits);

/// The charts and tables of a state-space fit; of one that did not converge, only the data.
Presentation presentPosterior(const Assessment& fit);
Notes stateSpaceWarnings(const Assessment& fit);
/// Of a state-space fit that converged.
bool msyIsMostlyPrior(const Assessment& fit);

Analysis analysis();

} // namespace pesca::surplus
