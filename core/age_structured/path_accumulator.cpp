#include "core/age_structured/path_accumulator.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"

namespace pesca::age_structured {
namespace {

using ByPath = std::vector<std::vector<double>>;

Moments momentsOf(std::span<const double> values) {
    if (!varies(values))
        return {values.front()};
    return {mean(values), standardDeviation(values)};
}

Moments momentsOverYears(const ByPath& paths, int firstYear, int lastYear) {
    return momentsOf(transformed(paths, [&](std::span<const double> path) {
        return mean(path.subspan(firstYear - 1, lastYear - firstYear + 1));
    }));
}

YearlySeries seriesOf(const ByPath& paths) {
    YearlySeries series{.firstPath = paths.front()};
    for (std::size_t year = 0; year < paths.front().size(); ++year) {
        auto values = transformed(paths, [&](const auto& path) { return path[year]; });
        series.mean.push_back(mean(values));
        series.spread.push_back(spreadOf(values));
    }
    return series;
}

} // namespace

PathRecord recordPath(Model& model, PathOptimum optimum) {
    PathRecord record{.optimum = std::move(optimum)};
    record.value = model.run(record.optimum.plan);
    if (!std::isfinite(record.value))
        throw InputError(Tr::tr("The stock grows past any number that can be computed. Check the "
                                "recruitment parameters and their units."));
    record.cost = model.presentCost();
    record.spawningT.resize(model.years());
    record.numbersMillions = model.numbers();
    record.catchT.resize(model.years());
    record.biomassT.resize(model.years());
    for (int year = 0; year < model.years(); ++year) {
        record.spawningT[year] = model.spawningT(year);
        record.catchT[year] = model.catchT(year);
        record.biomassT[year] = model.biomassT(year);
    }
    return record;
}

PathAccumulator::PathAccumulator(const Scenario& scenario) : scenario_(scenario) {
    running_.paths.planned = scenario.paths();
}

double PathAccumulator::bytesPerPath(const Scenario& scenario) {
    return 4.0 * sizeof(double) * (scenario.simulation.years + 10);
}

void PathAccumulator::add(PathRecord record) {
    PathCounts& counts = running_.paths;
    ++counts.finished;
    counts.notConverged += int(record.optimum.status == PathStatus::NotConverged);
    counts.floorUnreachable += int(record.optimum.status == PathStatus::FloorUnreachable);
    running_.nearestToFloorT = std::max(running_.nearestToFloorT, record.optimum.nearestToFloorT);
    counts.floorBinds += int(record.optimum.floorBinds);
    counts.belowFloor += int(record.spawningT.back() < scenario_.constraints.finalSpawningBiomassT);
    running_.meanStarts += record.optimum.starts;
    running_.largestLocalOptimaGap =
        std::max(running_.largestLocalOptimaGap, record.optimum.localOptimaGap);
    running_.values.push_back(record.value);
    running_.meanNumbersMillions.resize(record.numbersMillions.size());
    for (std::size_t cell = 0; cell < record.numbersMillions.size(); ++cell)
        running_.meanNumbersMillions[cell] += record.numbersMillions[cell];

    const Simulation& simulation = scenario_.simulation;
    std::vector<double> recruits;
    for (int year = simulation.firstMeanYear(); year <= simulation.lastMeanYear(); ++year)
        recruits.push_back(record.numbersMillions[std::size_t(year - 1) * scenario_.stock.ages()]);
    meanRecruits_.push_back(mean(recruits));
    costs_.push_back(record.cost);
    fishing_.push_back(std::move(record.optimum.plan));
    catchT_.push_back(std::move(record.catchT));
    biomassT_.push_back(std::move(record.biomassT));
    spawningT_.push_back(std::move(record.spawningT));
}

Harvest PathAccumulator::summary() const {
    Harvest harvest = running_;
    // A few plans that are merely the best found hardly move a mean. Many are no optimum.
    if (harvest.paths.finished == 0 || 20 * harvest.paths.notConverged > harvest.paths.finished)
        return {.paths = harvest.paths};
    harvest.paths.used = harvest.paths.finished;
    harvest.meanStarts /= harvest.paths.used;
    for (double& number : harvest.meanNumbersMillions)
        number /= harvest.paths.used;
    const Simulation& simulation = scenario_.simulation;
    const int first = simulation.firstMeanYear();
    const int last = simulation.lastMeanYear();
    harvest.value = momentsOf(harvest.values);
    harvest.cost = momentsOf(costs_);
    harvest.finalSpawningT = momentsOverYears(spawningT_, simulation.years, simulation.years);
    harvest.meanFishing = momentsOverYears(fishing_, first, last);
    harvest.meanCatchT = momentsOverYears(catchT_, first, last);
    harvest.meanBiomassT = momentsOverYears(biomassT_, first, last);
    harvest.meanRecruitsMillions = momentsOf(meanRecruits_);
    harvest.fishing = seriesOf(fishing_);
    harvest.catchT = seriesOf(catchT_);
    harvest.biomassT = seriesOf(biomassT_);
    harvest.spawningT = seriesOf(spawningT_);
    return harvest;
}

} // namespace pesca::age_structured
