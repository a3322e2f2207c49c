#pragma once

#include "core/tradeoff/history_fit/history_fit.h"

#include <memory>

namespace pesca::history_fit {

/// The last few fits are remembered, since the window, its dialog and a report all ask for the
/// same.
std::shared_ptr<const HistoryFit> rememberedFit(const tradeoff::Scenario& scenario, const Job& job);
/// The same with its rolling skill, if it converged.
std::shared_ptr<const HistoryFit> rememberedFitWithSkill(const tradeoff::Scenario& scenario,
                                                         const Job& job);
/// Null unless it is remembered.
std::shared_ptr<const HistoryFit> knownFit(const tradeoff::Scenario& scenario);

} // namespace pesca::history_fit
