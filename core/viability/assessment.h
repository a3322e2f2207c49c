#pragma once

#include "core/viability/kernel.h"
#include "core/viability/region.h"

namespace pesca::viability {

struct StateVerdict {
    Tonnes state;
    bool viable = false;
    /// Empty for a state that is not viable only because of later years.
    std::vector<Breach> breaches;
};

struct ObservedYear {
    int year = 0;
    StateVerdict verdict;
};

enum class EmptyCause {
    PreyFalls,     ///< at its minimal biomass and above, even unfished
    PreyCatch,     ///< more than any surplus
    PredatorFalls, ///< with any prey that can be kept, even unfished
    PredatorCatch, ///< more than any surplus that the prey can feed
    EffortCap,
    Marginal, ///< steady states exist, but too few for the grid to hold one
};

struct EmptyKernel {
    EmptyCause cause = EmptyCause::Marginal;
    /// For a catch that is too large, the largest steady one.
    double largestCatch = 0;
};

/// The kernel, and what it says of the scenario's states.
struct Assessment {
    Method method = Method::Formula;
    std::optional<EmptyKernel> empty;
    Box view;
    /// As much of it as is in view.
    Region kernel;
    StateVerdict current;
    std::vector<ObservedYear> years;

    StateVerdict examined;
    /// This year's catches that keep the examined state viable.
    Region viableCatches;
    std::vector<TrajectoryYear> trajectory;
};

Assessment assess(const Scenario& scenario, const Job& job = {});

StateVerdict judgeState(const Fishery& fishery, const Kernel& kernel, Tonnes state);

/// The biomasses that a map of the scenario shows. It seldom changes as a threshold moves.
Box viewOf(const Scenario& scenario);

/// The part of the kernel that is in view.
Region traceKernel(const Fishery& fishery, const Kernel& kernel, const Box& view);

} // namespace pesca::viability
