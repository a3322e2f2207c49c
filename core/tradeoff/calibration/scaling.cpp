#include "core/tradeoff/calibration/scaling.h"

#include "core/statistics/root.h"
#include "core/tradeoff/simulation/simulator.h"

namespace pesca::calibration {
namespace {

constexpr Interval searchedP1{1e-3, 1e12};
constexpr int halvings = 32;
constexpr int mostReplicates = 2000;

// Mean adults and juveniles. The catch is exactly the fraction of them, so it needs no second run.
double meanBiomass(tradeoff::Scenario scenario, int environment, double p1PerT, double fraction,
                   const Job& job) {
    scenario.recruitment.p1PerT = p1PerT;
    scenario.fleet = {};
    scenario.management = {}; // the observed catch was landed, whatever the quota said
    scenario.simulation.replicates = std::min(scenario.simulation.replicates, mostReplicates);
    const tradeoff::Simulator simulator(scenario, scenario.environments.at(environment),
                                        tradeoff::Sample::Main);
    return simulator.evaluate(tradeoff::Policy{{}, tradeoff::ConstantEffort{fraction}}, job)
               .catchT.mean /
           fraction;
}

} // namespace

P1Scaling scaleP1(const tradeoff::Scenario& scenario, int environment, const ObservedMeans& means,
                  const Job& job) {
    const double fraction = std::max(means.fraction(), 1e-12);
    const auto biomassAt = [&](double p1PerT, int step) {
        return meanBiomass(scenario, environment, p1PerT, fraction, job.step(step, halvings + 2));
    };
    P1Scaling scaling{.means = means,
                      .environment = scenario.environments.at(environment).name,
                      .unscaledBiomassT = biomassAt(scenario.recruitment.p1PerT, 0)};
    int step = 0;
    const auto isTooLow = [&](double logP1) {
        return biomassAt(std::exp(logP1), std::min(++step, halvings)) < means.biomassT;
    };
    scaling.p1PerT =
        std::exp(lastWhere(isTooLow, std::log(searchedP1.low), std::log(searchedP1.high), 1e-8));
    if (std::abs(biomassAt(scaling.p1PerT, halvings + 1) / means.biomassT - 1) > 1e-3)
        throw InputError(Tr::tr("No P1 gives a mean biomass of %1 at that catch. Check both, and "
                                "that the scenario simulates enough seasons.")
                             .arg(units::millionTonnes().format(means.biomassT)));
    return scaling;
}

tradeoff::Scenario withScaledP1(tradeoff::Scenario scenario, const P1Scaling& scaling) {
    scenario.recruitment.p1PerT = scaling.p1PerT;
    recordSource(scenario.about, {"recruitment.p1_per_t"},
                 Tr::tr("Scaled so that the model has a mean biomass of %1 at a mean catch of %2, "
                        "in the environment “%3”.")
                     .arg(units::millionTonnes().format(scaling.means.biomassT),
                          units::millionTonnesPerSeason().format(scaling.means.seasonCatchT),
                          scaling.environment));
    return scenario;
}

} // namespace pesca::calibration
