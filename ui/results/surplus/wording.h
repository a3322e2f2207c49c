#pragma once

#include "core/common/notes.h"
#include "core/statistics/summaries.h"
#include "core/surplus/cautions.h"
#include "core/surplus/stock_paths.h"
#include "ui/results/presentation/key_figure.h"

/// Names, amounts and warnings that every surplus study words alike.
namespace pesca::surplus {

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
QStringList switchedOffFinding(const Scenario& scenario);

/// A sentence or, for a doubt about MSY, a clause.
QString cautionText(const Caution& caution, const std::optional<Optimum>& optimum = {});
/// A few words, for a table or a key figure. Empty for a caution that every fit of the data shares.
QString cautionTag(const Caution& caution);
/// The doubts about MSY make one note, and each of the others its own.
Notes notesOf(const std::vector<Caution>& cautions, const std::optional<Optimum>& optimum = {});
Notes warningsOf(const Assessment& assessment);
/// The cause, in the place of a figure that a fit leaves undetermined.
Answer undeterminedAnswer(const Scenario& scenario, const QString& label, const Caution& cause);

} // namespace pesca::surplus
