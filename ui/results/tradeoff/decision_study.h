#pragma once

#include "core/tradeoff/analyses/decision.h"
#include "ui/results/presentation/study.h"

namespace pesca::tradeoff {

/// The charts and the advice in words are those of the first decision; the tables hold them all.
Presentation presentDecisions(const Scenario& scenario, std::span<const Decision> decisions);

Study decisionStudy();

} // namespace pesca::tradeoff
