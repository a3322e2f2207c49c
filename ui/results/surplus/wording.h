#pragma once

#include "core/common/notes.h"
#include "core/statistics/summaries.h"
#include "core/surplus/cautions.h"

/// Names, amounts and warnings that every surplus study words alike.
namespace pesca::surplus {

QString modelName(Model model);
/// "Schaefer, equilibrium".
QString fitName(Model model, Method method);
QString fitName(const Assessment& assessment);

Unit effortUnit(const Scenario& scenario);
Unit cpueUnit(const Scenario& scenario);

/// "9.9 to 13.4", or "9.9 or more".
QString intervalText(const OpenInterval& interval);
/// The central 90% of a ratio, with two decimals.
QString ratioIntervalSentence(const Spread& spread);
/// For a fit whose MSY a bound has set.
QString noVerdictSentence(const Assessment& assessment);
/// A share of replicates in whole percent, and never a certainty.
QString riskText(double share);

QString cautionText(const Caution& caution, const Assessment& assessment);
/// A few words, for a table. Empty for a caution about the data, which every fit shares.
QString cautionTag(const Caution& caution);
Notes warningsOf(const Assessment& assessment);
/// A chart leaves the window without the warnings, so it carries the gravest itself.
QString boundCaption(const Assessment& assessment);

} // namespace pesca::surplus
