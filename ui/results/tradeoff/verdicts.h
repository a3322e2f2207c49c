#pragma once

#include "core/common/notes.h"
#include "core/tradeoff/analyses/optimum.h"

/// The checks that come before any verdict on a policy, and the notes on what a simulation can
/// tell.
namespace pesca::tradeoff {

/// A policy that collapses the stock in more replicates than this is judged by that alone.
constexpr double notableCollapse = 0.05;

/// That a setting collapses the stock, passes the accepted risk, never fishes or loses money, as a
/// sentence about it. Empty for an ordinary one. The outcome is in detail.
QString describeDegenerate(const Scenario& scenario, const QString& name, const Outcome& outcome);
/// A sentence for each limit, of the fleet or of the quota's change, that binds often.
QStringList describeBindingLimits(const QString& subject, const IndicatorValues& values);
/// Empty unless the stock collapses without any fishing.
QString describeUnfishedCollapse(const Outcome& unfished);

/// Doubts about the scenario, and what its replicates cannot tell in each of its environments or in
/// one.
Notes simulationNotes(const Scenario& scenario, std::optional<int> environment = {});
/// Of replicates that die out without fishing, and so have no share of the unfished stock.
Notes unfishedNotes(const QString& environment, const Outcome& unfished);
/// Each predator's need, with its source if the scenario gives one.
QString predatorSources(const Scenario& scenario);
/// Of parameters that were edited away from a fit.
Notes departureNotes(const Scenario& scenario);
/// Empty unless it is a table of several futures.
QString noFreshReplicatesWarning(const Scenario& scenario, const Environment& environment);
QString describeTies(std::span<const Performance> performances, std::span<const Tie> ties);

} // namespace pesca::tradeoff
