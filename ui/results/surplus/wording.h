#pragma once

#include "core/common/notes.h"
#include "core/surplus/cautions.h"
#include "ui/results/presentation/key_figure.h"

namespace pesca::surplus {

/// Names, amounts and warnings that every surplus study words alike.

/// "Schaefer, equilibrium".
QString fitName(Model model, Method method);
QString fitName(const Assessment& assessment);

Unit effortUnit(const Scenario& scenario);
Unit cpueUnit(const Scenario& scenario);

struct EstimateName {
    QString key; ///< in JSON
    QString label;
    Unit unit;
};

EstimateName nameOf(Estimated quantity, const Scenario& scenario);
KeyFigure figureOf(Estimated quantity, const Assessment& assessment);
/// Its name, its value and the two ends of its interval, each empty where there is none.
std::vector<Cell> estimateRow(Estimated quantity, const Assessment& assessment);
/// The same row in millionths or less, which its name then says, if its value is so small.
std::vector<Cell> withoutExponents(std::vector<Cell> row);

Notes warningsOf(const Assessment& assessment);
/// The cause, in the place of a figure that a fit without an MSY leaves undetermined.
Answer undeterminedAnswer(const Assessment& assessment, const QString& label);

} // namespace pesca::surplus
