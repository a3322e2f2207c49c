#pragma once

#include "core/common/result_table.h"
#include "core/viability/assessment.h"

/// Labels and sentences that several studies share.
namespace pesca::viability {

Column biomassColumn(const Scenario& scenario, Species species);
Column catchColumn(const Scenario& scenario, Species species);

/// "Anchoveta 10 million t, Merluza 300 thousand t".
QString describePair(const Scenario& scenario, Tonnes values, Unit (*unitOf)(Species));

/// Why a state is not viable, in a few words for a table. Empty for one that is.
QString briefReason(const Scenario& scenario, const StateVerdict& verdict);
/// The same in whole sentences, with the figures.
QStringList fullReason(const Scenario& scenario, const StateVerdict& verdict);

} // namespace pesca::viability
