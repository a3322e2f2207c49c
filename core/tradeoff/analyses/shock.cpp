#include "core/tradeoff/analyses/shock.h"

#include "core/common/spelling.h"
#include "core/common/transformed.h"
#include "core/tradeoff/climate_environment.h"
#include "core/tradeoff/simulation/simulator.h"

namespace pesca::tradeoff {
namespace {

constexpr int seasonsAtRisk = 6;

// That of the environment's own seasons, without its events.
std::optional<LognormalEnvironment> backgroundOf(const Climate& climate) {
    if (const auto* events = std::get_if<EventsEnvironment>(&climate))
        return events->background;
    if (const auto* history = std::get_if<HistoryEnvironment>(&climate))
        return LognormalEnvironment{1, history->cv};
    const auto* lognormal = std::get_if<LognormalEnvironment>(&climate);
    return lognormal != nullptr ? std::optional(*lognormal) : std::nullopt;
}

std::vector<double> qOfYears(const Scenario& scenario, const Environment& environment) try {
    const auto background = backgroundOf(environment.climate);
    if (!background || background->cv == 0)
        throw InputError(Tr::tr("“%1” has no variability of Q, which real years need for their "
                                "size. Choose another environment, or another kind of episode.")
                             .arg(excerpt(environment.name)));
    const YearSpan years = parseYearSpan(scenario.shock.years, Tr::tr("Years of the episode"));
    return transformed(climateQ(climateIndexOf(scenario).during(years), background->cv),
                       [&](double q) { return background->mean * q; });
} catch (const InputError& error) {
    throw InputError(error.message(), {"shock.years"});
}

/// The seasons from the onset on, under one policy.
struct Aftermath {
    Aftermath(const Simulator& simulator, const Policy& policy, int onset,
              const std::vector<Predator>& predators, const Job& job)
        : adultsT(simulator.inputs().seasons - onset, std::vector<double>(simulator.replicates())),
          profitsUsd(simulator.replicates()), leanSeasons(predators.size(), profitsUsd) {
        simulator.record(
            policy, job, [&](int, const FutureBlock& futures, const BlockRecord& record) {
                for (int season = onset; season < simulator.inputs().seasons; ++season) {
                    for (int lane = 0; lane < futures.lanes; ++lane) {
                        const int replicate = futures.firstReplicate + lane;
                        const double catchT = record.catchT(season, lane);
                        adultsT[season - onset][replicate] = record.adultsT[season][lane];
                        profitsUsd[replicate] +=
                            simulator.inputs().model.profit(catchT, record.fraction[season][lane]);
                        for (std::size_t predator = 0; predator < predators.size(); ++predator)
                            leanSeasons[predator][replicate] += double(
                                record.totalT(season, lane) - catchT < predators[predator].needsT);
                    }
                }
            });
    }

    /// For each replicate that falls: the seasons until it recovers, or infinity.
    std::vector<double> recoveries(const ReferencePoints& points) const {
        std::vector<double> seasons;
        for (std::size_t replicate = 0; replicate < profitsUsd.size(); ++replicate) {
            std::size_t season = 1;
            while (season <= seasonsAtRisk && adultsT[season][replicate] >= points.limitBiomassT)
                ++season;
            if (season > seasonsAtRisk)
                continue;
            while (season < adultsT.size() && adultsT[season][replicate] < points.targetBiomassT)
                ++season;
            seasons.push_back(season < adultsT.size() ? double(season) : HUGE_VAL);
        }
        return seasons;
    }

    /// By season, and then by replicate.
    std::vector<std::vector<double>> adultsT;
    std::vector<double> profitsUsd;
    std::vector<std::vector<double>> leanSeasons;
};

ShockOutcome compareAftermaths(Aftermath with, const Aftermath& without,
                               const ReferencePoints& points) {
    const auto replicates = double(with.profitsUsd.size());
    std::vector<double> recoveries = with.recoveries(points);
    ShockOutcome outcome{
        .risk = double(recoveries.size()) / replicates,
        .riskWithoutShock = double(without.recoveries(points).size()) / replicates,
        .profitLostUsd = mean(without.profitsUsd) - mean(with.profitsUsd),
        .profitUsd = mean(with.profitsUsd) / double(with.adultsT.size()),
        .leanSeasons = transformed(with.leanSeasons,
                                   [](const std::vector<double>& counts) { return mean(counts); })};
    if (2 * std::ranges::count(recoveries, HUGE_VAL) < std::ssize(recoveries)) {
        std::ranges::sort(recoveries);
        outcome.recoverySeasons =
            (recoveries[(recoveries.size() - 1) / 2] + recoveries[recoveries.size() / 2]) / 2;
    }
    for (std::vector<double>& replicatesT : with.adultsT)
        outcome.adultsT.push_back(spreadOf(replicatesT));
    outcome.lowestMedianAdultsT = std::ranges::min(outcome.adultsT, {}, &Spread::median).median;
    return outcome;
}

} // namespace

Episode episodeOf(const Scenario& scenario, const Environment& environment) {
    const ShockSettings& shock = scenario.shock;
    Episode episode{.onset = shock.start == ShockStart::Now ? 0 : scenario.simulation.burnIn,
                    .seasons = shock.seasons.value_or(ShockSettings::usualSeasons),
                    .strength = shock.strength.value_or(ShockSettings::usualStrength),
                    .q = shock.years.isEmpty() ? shock.q : qOfYears(scenario, environment)};
    if (!shock.years.isEmpty())
        episode.onset += halfOfYear(scenario.simulatedStock(), episode.onset);
    if (!episode.q.empty())
        episode.seasons = int(episode.q.size());
    return episode;
}

Shock simulateShock(const Scenario& scenario, int environment, const Job& job) {
    constexpr int leastCompared = 20;
    constexpr int comparedAfterEnd = 10;
    const Environment& climate = scenario.environments.at(environment);
    const Episode episode = episodeOf(scenario, climate);
    Shock shock{environment, episode, std::max(leastCompared, episode.seasons + comparedAfterEnd),
                replicatesDiffer(scenario, climate)};
    Scenario run = scenario;
    run.simulation.seasons = episode.onset + shock.comparedSeasons;
    run.simulation.burnIn = 0;
    if (run.simulation.seasons > limits::timeSteps)
        throw InputError(Tr::tr("With its aftermath, this episode needs %1 seasons, and the limit "
                                "is %2. Shorten it.")
                             .arg(run.simulation.seasons)
                             .arg(limits::timeSteps),
                         {"shock.seasons"});
    if (const auto* table = std::get_if<TableEnvironment>(&climate.climate);
        table != nullptr && table->values.rows() < run.simulation.seasons)
        throw InputError(Tr::tr("The table of “%1” has %2 rows, and this episode with its "
                                "aftermath needs %3. Add rows, or choose another environment.")
                             .arg(excerpt(climate.name), QString::number(table->values.rows()),
                                  QString::number(run.simulation.seasons)));
    std::vector<Policy> policies = scenario.policies;
    policies.push_back({.rule = ConstantEffort{0}});
    const auto curves = curvesOf(scenario);
    for (const std::optional<RecruitmentForm>& curve : curves) {
        const Job part = job.step(shock.curves.size(), curves.size());
        const Scenario own = curve ? underCurve(run, *curve) : run;
        Simulator with(own, climate, Sample::Main, ForecastForm::Level, episode);
        Simulator without(own, climate, Sample::Main, ForecastForm::Level,
                          {episode.onset, episode.seasons});
        requireMemoryWithinLimit(2 * with.bytesOfFutures() + 2.0 * sizeof(double) * job.threads() *
                                                                 shock.comparedSeasons *
                                                                 with.replicates());
        with.keepFutures(part.part(0, 0.3));
        without.keepFutures(part.part(0.3, 0.6));
        std::vector<ShockOutcome> outcomes(policies.size());
        parallelFor(part.part(0.6, 1), policies.size(), [&](std::size_t index) {
            const auto under = [&](const Simulator& simulator) {
                return Aftermath(simulator, policies[index], episode.onset, scenario.predators,
                                 job.quiet().onOneThread());
            };
            outcomes[index] =
                compareAftermaths(under(with), under(without), scenario.referencePoints);
            outcomes[index].binding =
                bindingShares(with, policies[index], job.quiet().onOneThread());
        });
        shock.curves.push_back({curve, {outcomes.begin(), outcomes.end() - 1}, outcomes.back()});
    }
    return shock;
}

} // namespace pesca::tradeoff
