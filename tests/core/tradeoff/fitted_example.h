#pragma once

#include "tests/core/tradeoff/fixtures.h"

namespace pesca::tradeoff {

inline Scenario fittedExample(int replicates = 1000) {
    auto scenario = test::example<Scenario>("anchoveta-ajustada.pesca");
    scenario.simulation.replicates = replicates;
    return scenario;
}

/// The model behind the reference tables: exact management, no limit on the fleet, and Histórico
/// from any Q.
inline Scenario exactlyManaged(int replicates) {
    Scenario scenario = fittedExample(replicates);
    scenario.management = {};
    scenario.fleet = {};
    std::get<LognormalEnvironment>(scenario.environments.front().climate).initialQ.reset();
    return scenario;
}

/// Every indicator of a rule.
inline IndicatorValues indicatorsUnder(const Scenario& scenario, const Rule& rule,
                                       int environment = 0) {
    return measurePolicy(Simulator(scenario, scenario.environments[environment], Sample::Main),
                         {.rule = rule}, forPredators(indicators(), scenario.predators), Job())
        .indicators;
}

/// The tolerance of a risk in the reference tables: a fifth of itself, or one point.
inline double riskTolerance(double risk) {
    return std::max(risk / 5, 0.01);
}

} // namespace pesca::tradeoff
