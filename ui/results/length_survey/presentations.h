#pragma once

#include "core/length_survey/decision.h"
#include "ui/results/presentation/study.h"

namespace pesca::length_survey {

Analysis analysis();

/// The tradeoff scenario that a survey starts, unless the user gives another.
constexpr auto usualTradeoffBase = "anchoveta-ajustada.pesca";
constexpr auto spawnersChartId = "spawners";
constexpr auto riskChartId = "risk";

/// The charts and the decision table are of one environment; the advice is of them all.
Presentation presentDecisions(const Scenario& scenario, const Decisions& decisions,
                              int environment);
/// A row for each step, the advice and the user's own quota, in the environments from first to
/// last.
ResultTable decisionTable(const Scenario& scenario, const Decisions& decisions, int first,
                          int last);

Presentation presentLengths(const Scenario& scenario, const StockAtLength& stock, int environment);

Presentation presentOpenings(const Scenario& scenario, const std::vector<Opening>& openings,
                             int environment);
Presentation presentBiology(const Scenario& scenario);

} // namespace pesca::length_survey
