#pragma once

#include "core/common/notes.h"
#include "core/surplus/assessment.h"

namespace pesca::surplus {

/// A quantity that has a prior.
struct PriorQuantity {
    QString label;
    Unit unit;
    Prior prior;
    Posterior::Quantity of;
    /// The field of its prior's median.
    QString path;
};

/// MSY, whose prior follows from the next two; r, K and σ; the start unless it is set; and each
/// index's τ, and its q if that has one.
std::vector<PriorQuantity> priorQuantities(const Assessment& fit);

/// Which of them the data say little of, and the years that no index covers.
QStringList footnotesOf(const Assessment& fit);
Notes stateSpaceWarnings(const Assessment& fit);
/// The fit must have converged.
bool msyIsMostlyPrior(const Assessment& fit);

} // namespace pesca::surplus
