#include "core/tradeoff/simulation/trajectories.h"

namespace pesca::tradeoff {
namespace {

constexpr int singleRunCount = 3;
// Quantiles need every replicate's value. Past this many, the policy is simulated again for the
// rest.
constexpr std::size_t mostValuesAtOnce = 24'000'000;

double valueOf(Quantity quantity, const Model& model, const FutureBlock& futures,
               const BlockRecord& record, int season, int lane) {
    switch (quantity) {
    case Quantity::Adults:
        return record.adultsT[season][lane];
    case Quantity::Juveniles:
        return record.juvenilesT[season][lane];
    case Quantity::Catch:
        return record.catchT(season, lane);
    case Quantity::Profit:
        return model.profit(record.catchT(season, lane), record.fraction[season][lane]);
    case Quantity::Fraction:
        return record.fraction[season][lane];
    case Quantity::Mortality:
        return 1 - model.survival(futures.q[season][lane], futures.biologyOf(lane, model, 0));
    case Quantity::Environment:
        break;
    }
    return futures.q[season][lane];
}

} // namespace

Trajectories summarizeTrajectories(const Simulator& simulator, const Policy& policy, const Job& job,
                                   int mostSeasons) {
    const int seasons = std::min(simulator.inputs().seasons, mostSeasons);
    const std::size_t replicates = simulator.replicates();
    Trajectories trajectories;
    for (Trajectory& trajectory : trajectories) {
        trajectory.spread.resize(seasons);
        trajectory.singleRuns.assign(std::min<std::size_t>(singleRunCount, replicates),
                                     std::vector<double>(seasons));
    }
    // A row is one quantity in one season, across the replicates.
    const int rows = quantityCount * seasons;
    const int rowsAtOnce = std::min(rows, int(mostValuesAtOnce / replicates));
    const auto values = std::make_unique_for_overwrite<double[]>(rowsAtOnce * replicates);
    for (int first = 0; first < rows; first += rowsAtOnce) {
        const int count = std::min(rowsAtOnce, rows - first);
        const Job pass = job.part(double(first) / rows, double(first + count) / rows);
        simulator.record(policy, pass.part(0, 0.3),
                         [&](int /*block*/, const FutureBlock& futures, const BlockRecord& record) {
                             for (int row = 0; row < count; ++row) {
                                 const auto quantity = Quantity((first + row) / seasons);
                                 const int season = (first + row) % seasons;
                                 for (int lane = 0; lane < futures.lanes; ++lane)
                                     values[row * replicates + futures.firstReplicate + lane] =
                                         valueOf(quantity, simulator.inputs().model, futures,
                                                 record, season, lane);
                             }
                         });
        parallelFor(pass.part(0.3, 1), count, [&](std::size_t row) {
            Trajectory& trajectory = trajectories[(first + row) / seasons];
            const std::size_t season = (first + row) % seasons;
            const std::span across(&values[row * replicates], replicates);
            for (std::size_t run = 0; run < trajectory.singleRuns.size(); ++run)
                trajectory.singleRuns[run][season] = across[run];
            trajectory.spread[season] = spreadOf(across);
        });
    }
    return trajectories;
}

} // namespace pesca::tradeoff
