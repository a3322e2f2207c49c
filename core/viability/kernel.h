#pragma once

#include "core/viability/grid_kernel.h"
#include "core/viability/scenario.h"

namespace pesca::viability {

struct TrajectoryYear {
    Tonnes biomass;
    Tonnes catches;
};

/// The states from which some catches keep all four thresholds for ever.
class Kernel {
public:
    /// By the formula where its conditions hold, and otherwise on a grid.
    Kernel(const Fishery& fishery, const GridOptions& options, const Job& job = {});

    bool isOnGrid() const { return grid_.has_value(); }
    bool isEmpty() const { return grid_ && grid_->isEmpty(); }
    bool contains(Tonnes state) const;

    /// Allowed catches that leave next year's state in the kernel, on the way to the safest steady
    /// state. Empty outside the kernel.
    std::optional<Tonnes> suggestedCatches(Tonnes state) const;
    /// Follows the suggested catches. It ends early if there are none.
    std::vector<TrajectoryYear> trajectory(Tonnes start, int years, const Job& job = {}) const;

private:
    Tonnes aimWithin(const Box& reach) const;
    Tonnes partWay(Tonnes viable, Tonnes wanted) const;

    Fishery fishery_;
    Tonnes goal_;
    std::optional<GridKernel> grid_;
};

} // namespace pesca::viability
