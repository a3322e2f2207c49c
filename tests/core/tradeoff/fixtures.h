#pragma once

#include "tests/support/support.h"

#include "core/tradeoff/analyses/optimum.h"

namespace pesca::tradeoff {

/// The anchoveta example with its four reference policies, in Típico alone.
inline Scenario anchoveta(int replicates, int seasons = 200) {
    auto scenario = loadScenario(test::dataFile("tradeoff/anchoveta.pesca")).as<Scenario>();
    scenario.environments.resize(1);
    scenario.simulation = {.seasons = seasons, .burnIn = seasons / 10, .replicates = replicates};
    return scenario;
}

/// One replicate with Q = 1 and no burn-in.
inline Scenario steadyAnchoveta(int seasons) {
    Scenario scenario = anchoveta(1, seasons);
    scenario.simulation.burnIn = 0;
    scenario.environments.front().climate = ConstantEnvironment();
    return scenario;
}

/// The first block of a policy's replicates in the first environment.
inline BlockRecord recordOf(const Scenario& scenario, const Policy& policy) {
    BlockRecord first;
    Simulator(scenario, scenario.environments.front(), Sample::Main)
        .firstBlocks(1)
        .record(policy, Job(1),
                [&](int, const FutureBlock&, const BlockRecord& record) { first = record; });
    return first;
}

inline Outcome outcomeOf(const Scenario& scenario, const Policy& policy) {
    return Simulator(scenario, scenario.environments.front(), Sample::Main).evaluate(policy, Job());
}

} // namespace pesca::tradeoff
