#pragma once

#include "core/tradeoff/variable_parameters.h"
#include "ui/results/tradeoff/presentations.h"

namespace pesca::tradeoff {

/// A figure of the best result, with its words.
struct BestFigure {
    QString id;
    QString label;
    Unit unit;
    double BestResult::*member;
    int decimals = 0; ///< in tables
};

/// Profit, then biomass.
std::array<BestFigure, 2> bestFigures(const Scenario& scenario);
/// The path is one of a finished study's.
VariableParameter parameterAt(const Scenario& scenario, const QString& path);

void addTornado(Presentation& presentation, const Sensitivity& result, const Scenario& scenario);
void addSweep(Presentation& presentation, const Sensitivity& result, const Scenario& scenario);

} // namespace pesca::tradeoff
