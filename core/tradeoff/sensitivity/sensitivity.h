#pragma once

#include "core/tradeoff/analyses/optimum.h"

/// How a policy's best profit and biomass respond to the parameters. The policy is optimised again
/// for each value, on the same random futures, so the differences are not noise between runs.
namespace pesca::tradeoff {

/// One value of a parameter; for a pair, their mean.
struct Variant {
    double value = 0;
    Optimum best;
};

struct Swing {
    QString path;
    Variant low;
    Variant high;

    /// The span of a figure over the low, the scenario's and the high value.
    double span(Estimate Outcome::*figure, const Outcome& base) const;
};

struct Sensitivity {
    int environment = 0;
    /// Its outcome is in detail.
    Optimum base;
    /// The widest span of profit first.
    std::vector<Swing> swings;
    /// The paths of parameters that are zero, which no share of their value moves.
    QStringList zeroPaths;
    /// That of the swept parameter, if it describes one, or else the same.
    int sweepEnvironment = 0;
    std::vector<Variant> sweep;
};

/// The tornado and the sweep of scenario.sensitivity. Throws InputError for settings that name
/// nothing or pass a parameter's range, and Failure if the scenario itself has no optimum.
Sensitivity analyseSensitivity(const Scenario& scenario, int environment, const Job& job);

} // namespace pesca::tradeoff
