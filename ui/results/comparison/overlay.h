#pragma once

#include "ui/results/comparison/baseline.h"

namespace pesca {

/// Adds what differs in the baseline's presentation: its lines, pale, on the charts of the same id,
/// its figures and rows as they were before, and its tables after the others. A chart that cannot
/// share its axes is appended whole. Whatever was there keeps its index.
void overlayBaseline(Presentation& presentation, const Presentation& other,
                     const Baseline& baseline);

/// The twin's value in the figure's unit or, where it has none there, in words.
Cell valueBeside(const KeyFigure& figure, const KeyFigure& twin);

/// Says that a presentation lacks its comparison, and why.
QString missingBaselineWarning(const Baseline& baseline, const QString& reason);

} // namespace pesca
