#pragma once

#include "ui/results/comparison/effects.h"

namespace pesca {

/// "Mortality: Natural mortality, m".
QString differenceName(const Difference& difference);
/// What each scenario has there: the own, and then the other.
std::pair<QString, QString> differenceSides(const Difference& difference);

/// A row for each difference, with its effects, and a last one for all of them together.
ResultTable differencesTable(const Comparison& comparison, const Baseline& baseline);
/// A row for each value of one difference.
ResultTable valuesTable(const Difference& difference, const Baseline& baseline);

} // namespace pesca
