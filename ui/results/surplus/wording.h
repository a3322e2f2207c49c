#pragma once

#include "core/common/notes.h"
#include "core/statistics/summaries.h"
#include "core/surplus/cautions.h"
#include "core/surplus/stock_paths.h"
#include "ui/results/presentation/key_figure.h"

/// Names, amounts and warnings that every surplus study words alike.
namespace pesca::surplus {

QString modelName(Model model);
/// "Schaefer, equilibrium".
QString fitName(Model model, Method method);
QString fitName(const Assessment& assessment);

Unit effortUnit(const Scenario& scenario);
Unit cpueUnit(const Scenario& scenario);

/// Nothing for an exact fit.
std::optional<FigureInterval> figureInterval(const Assessment& assessment,
                                             const OpenInterval& interval);

FigureInterval figureInterval(const OpenInterval& interval);
FigureInterval figureInterval(const Spread& spread);
/// A share of replicates in whole percent, and never a certainty.
QString riskText(double share);

QString cautionText(const Caution& caution, const Scenario& scenario,
                    const std::optional<Optimum>& optimum = {});
/// A few words, for a table. Empty for a caution about the data, which every fit shares.
QString cautionTag(const Caution& caution);
Note cautionNote(const Caution& caution, const Scenario& scenario,
                 const std::optional<Optimum>& optimum = {});
Notes warningsOf(const Assessment& assessment);
/// A chart leaves the window without the warnings, so it carries the gravest itself.
QString boundCaption(const Assessment& assessment);
QString stoppedAtBoundCaption();

} // namespace pesca::surplus
