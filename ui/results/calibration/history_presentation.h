#pragma once

#include "core/tradeoff/history_fit/history_fit.h"
#include "ui/results/presentation/study.h"

namespace pesca::history_fit {

Presentation present(const HistoryFit& fit);
/// The history, the priors against the posteriors, the curves, the residuals and any prediction.
std::vector<Chart> chartsOf(const HistoryFit& fit);

/// The last few fits are remembered, since the tab, its dialog and a report all ask for the same.
std::shared_ptr<const HistoryFit> rememberedFit(const tradeoff::Scenario& scenario, const Job& job);
/// Null unless it is remembered.
std::shared_ptr<const HistoryFit> knownFit(const tradeoff::Scenario& scenario);

Study study();

} // namespace pesca::history_fit
