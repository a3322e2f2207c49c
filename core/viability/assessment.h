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

/// The kernel, and what it says of the scenario's states.
struct Assessment {
    bool isOnGrid = false;
    bool isEmpty = false;
    Box view;
    /// As much of it as is in view.
    Region kernel;
    StateVerdict current;
    std::vector<ObservedYear> years;
    std::vector<int> viableYears;

    StateVerdict examined;
    /// This year's catches that keep the examined state viable.
    Region viableCatches;
    std::vector<TrajectoryYear> trajectory;
};

Assessment assess(const Scenario& scenario, const Job& job = {});

/// For a scenario whose kernel is empty: the threshold to blame, and what to do about it.
QString whyKernelIsEmpty(const Scenario& scenario);

StateVerdict judgeState(const Fishery& fishery, const Kernel& kernel, Tonnes state);

/// The biomasses that a map of the scenario shows. It seldom changes as a threshold moves.
Box viewOf(const Scenario& scenario);

/// The part of the kernel that is in view.
Region traceKernel(const Fishery& fishery, const Kernel& kernel, const Box& view);

} // namespace pesca::viability
