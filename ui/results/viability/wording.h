#pragma once

#include "core/common/result_table.h"
#include "core/viability/assessment.h"

/// Labels and sentences that several studies share.
namespace pesca::viability {

QString biomassLabel(const Scenario& scenario, Species species);
QString catchLabel(const Scenario& scenario, Species species);
Column biomassColumn(const Scenario& scenario, Species species);
Column catchColumn(const Scenario& scenario, Species species);

/// "Anchoveta 10 million t, Merluza 300 thousand t".
QString describeState(const Scenario& scenario, Tonnes state);
QString describeCatches(const Scenario& scenario, Tonnes catches);

/// Why a state is not viable, in a few words for a table. Empty for one that is.
QString briefReason(const Scenario& scenario, const StateVerdict& verdict);
/// The same in whole sentences, with the figures.
QStringList fullReason(const Scenario& scenario, const StateVerdict& verdict);
QString explainEmptyKernel(const Scenario& scenario, const EmptyKernel& empty);

} // namespace pesca::viability
