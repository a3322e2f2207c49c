#pragma once

#include "core/age_structured/model.h"
#include "core/common/job.h"

namespace pesca::age_structured {

enum class PathStatus { Solved, NotConverged, FloorUnreachable };

struct PathOptimum {
    PathStatus status = PathStatus::NotConverged;
    /// The optimum. Unconverged, the best found that meets the floor; if none can, no fishing.
    Plan plan;
    bool floorBinds = false;
    int starts = 0;
    /// By how much the best of the local optima beats the worst, as a share of the best.
    double localOptimaGap = 0;
    /// If the floor is unreachable, the most that any plan was found to leave.
    double nearestToFloorT = 0;
};

/// The plan of highest net present value on the model's path, as the best of several local optima.
/// The search ends after `patience` starts in a row bring no gain. A hint is one more start.
PathOptimum optimizePath(Model& model, const Constraints& constraints, int patience,
                         const Job& job = {}, const Plan& hint = {});

} // namespace pesca::age_structured
