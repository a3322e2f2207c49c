#pragma once

#include "core/tradeoff/history_fit/history_fit.h"
#include "ui/results/presentation/study.h"

namespace pesca::history_fit {

Presentation present(const HistoryFit& fit);
/// The history, the priors against the posteriors, the curves, the residuals and any prediction.
std::vector<Chart> chartsOf(const HistoryFit& fit);

Study study();

} // namespace pesca::history_fit
