#include "core/tradeoff/simulation/simulator.h"

#include "core/tradeoff/simulation/variability.h"

namespace pesca::tradeoff {
namespace {

// A count, a mean and a sum of squared deviations, which merge without loss (Chan's formula).
struct Moments {
    double count = 0;
    double mean = 0;
    double squares = 0;

    static Moments of(const LaneRow& row, int lanes) {
        Moments moments{double(lanes), pesca::mean(std::span(row).first(lanes))};
        for (int lane = 0; lane < lanes; ++lane)
            moments.squares += (row[lane] - moments.mean) * (row[lane] - moments.mean);
        return moments;
    }

    void merge(const Moments& other) {
        const double gap = other.mean - mean;
        const double share = other.count / (count + other.count);
        squares += other.squares + gap * count * share * gap;
        mean += gap * share;
        count += other.count;
    }

    Estimate estimate() const {
        return {mean, count > 1 ? std::sqrt(squares / (count - 1) / count) : 0, int(count)};
    }
};

enum Measure {
    Profit,
    Adults,
    Catch,
    Risk,
    Undefined,
    CatchVariability,
    BiomassVariability,
    Collapse,
    MeasureCount
};
using BlockMoments = std::array<Moments, MeasureCount>;

// The records are large, so each thread keeps one.
BlockRecord& threadRecord() {
    thread_local BlockRecord record;
    return record;
}

BlockMoments momentsOf(const std::array<LaneRow, MeasureCount>& rows, int lanes, bool inDetail) {
    BlockMoments moments;
    for (int measure = 0; measure < MeasureCount; ++measure)
        moments[measure] = inDetail || measure < CatchVariability
                               ? Moments::of(rows[measure], lanes)
                               : Moments{double(lanes)};
    return moments;
}

// The blocks are added in order, whatever the threads that ran them.
Outcome toOutcome(std::span<const BlockMoments> blocks, bool replicatesDiffer) {
    BlockMoments moments = blocks.front();
    for (const BlockMoments& block : blocks.subspan(1)) {
        for (int measure = 0; measure < MeasureCount; ++measure)
            moments[measure].merge(block[measure]);
    }
    if (!std::isfinite(moments[Profit].squares + moments[Adults].squares + moments[Profit].mean +
                       moments[Adults].mean))
        throw InputError(
            Tr::tr("With these parameters the stock grows without bound. Check the density "
                   "dependence P2, the Ford slope ρ and the natural mortality."));
    return {moments[Profit].estimate(),
            moments[Adults].estimate(),
            moments[Catch].estimate(),
            moments[Risk].estimate(),
            moments[CatchVariability].mean,
            moments[BiomassVariability].mean,
            moments[Collapse].mean,
            replicatesDiffer,
            std::round(moments[Undefined].mean * moments[Undefined].count)};
}

} // namespace

struct Simulator::LaneOutcomes : std::array<LaneRow, MeasureCount> {};

Simulator::Simulator(const Scenario& scenario, const Environment& environment, Sample sample,
                     ForecastForm form)
    : inputs_(scenario), futures_(scenario, environment, sample, {}, form),
      replicates_(replicatesOf(scenario, environment)),
      replicatesDiffer_(replicatesDiffer(scenario, environment)) {}

FutureBlock Simulator::drawBlock(int block) const {
    return futures_.draw(block * blockLanes,
                         std::min(blockLanes, replicates_ - block * blockLanes));
}

void Simulator::keepFutures(const Job& job) {
    requireMemoryWithinLimit(bytesOfFutures());
    std::vector<FutureBlock> drawn(blocks());
    parallelFor(job, drawn.size(),
                [&](std::size_t block) { drawn[block] = drawBlock(int(block)); });
    kept_ = std::make_shared<const std::vector<FutureBlock>>(std::move(drawn));
}

Simulator Simulator::firstBlocks(int count) const {
    Simulator fewer = *this;
    fewer.replicates_ = std::min(replicates_, count * blockLanes);
    return fewer;
}

Simulator Simulator::undiscounted() const {
    Simulator plain = *this;
    std::ranges::fill(plain.inputs_.discounts, 1);
    return plain;
}

void Simulator::withBlock(int block, const std::function<void(const FutureBlock&)>& use) const {
    if (kept_)
        use((*kept_)[block]);
    else
        use(drawBlock(block));
}

Simulator::LaneOutcomes Simulator::runBlock(const Policy& policy, const FutureBlock& futures,
                                            bool inDetail) const {
    BlockRecord* record = inDetail ? &threadRecord() : nullptr;
    const BlockSums sums = simulateBlock(inputs_, policy, futures, record);
    LaneOutcomes lanes{
        {sums.profitUsd, sums.adultsT, sums.catchT, sums.seasonsBelowLimit, sums.undefinedSeasons}};
    const double seasons = inputs_.seasons - inputs_.burnIn;
    for (const Measure measure : {Profit, Adults, Catch, Risk}) {
        for (double& sum : lanes[measure])
            sum /= seasons;
    }
    if (record != nullptr) {
        lanes[CatchVariability] = catchVariability(inputs_, *record);
        lanes[BiomassVariability] = biomassVariability(inputs_, *record);
        lanes[Collapse] = collapsedFrom(inputs_.seasons - 1, inputs_, *record);
    }
    return lanes;
}

std::vector<Outcome> Simulator::evaluate(std::span<const Policy> policies, const Job& job,
                                         const Valuation& valuation) const {
    return evaluateAll(policies, job, valuation.weighsSteadiness());
}

std::vector<Outcome> Simulator::evaluateInDetail(std::span<const Policy> policies,
                                                 const Job& job) const {
    return evaluateAll(policies, job, true);
}

std::vector<Outcome> Simulator::evaluateAll(std::span<const Policy> policies, const Job& job,
                                            bool inDetail) const {
    // A task is a block and some policies, which then find its futures in the cache. Futures that
    // are not kept are drawn once for all the policies.
    const std::size_t perTask = kept_ ? 8 : std::max<std::size_t>(1, policies.size());
    const std::size_t batches = (policies.size() + perTask - 1) / perTask;
    std::vector<BlockMoments> parts(policies.size() * blocks());
    const bool worthThreads =
        !kept_ || double(policies.size()) * replicates_ * inputs_.seasons > 1e5;
    parallelFor(worthThreads ? job : job.onOneThread(), batches * blocks(), [&](std::size_t task) {
        const auto block = int(task / batches);
        const std::size_t first = task % batches * perTask;
        withBlock(block, [&](const FutureBlock& futures) {
            for (std::size_t index = first; index < std::min(first + perTask, policies.size());
                 ++index) {
                job.throwIfCancelled();
                parts[index * blocks() + block] = momentsOf(
                    runBlock(policies[index], futures, inDetail), futures.lanes, inDetail);
            }
        });
    });

    std::vector<Outcome> outcomes;
    outcomes.reserve(policies.size());
    for (std::size_t index = 0; index < policies.size(); ++index)
        outcomes.push_back(
            toOutcome(std::span(parts).subspan(index * blocks(), blocks()), replicatesDiffer_));
    return outcomes;
}

Outcome Simulator::evaluate(const Policy& policy, const Job& job,
                            const Valuation& valuation) const {
    return evaluate(std::span(&policy, 1), job, valuation).front();
}

ReplicateResults Simulator::byReplicate(const Policy& policy, const Valuation& valuation,
                                        const Job& job, const RecordVisitor& visit) const {
    const bool inDetail = visit || valuation.weighsSteadiness();
    std::vector<double> values(replicates_);
    std::vector<double> profits(replicates_);
    std::vector<double> adults(replicates_);
    std::vector<BlockMoments> parts(blocks());
    parallelFor(job, blocks(), [&](std::size_t block) {
        withBlock(int(block), [&](const FutureBlock& futures) {
            const LaneOutcomes lanes = runBlock(policy, futures, inDetail);
            parts[block] = momentsOf(lanes, futures.lanes, inDetail);
            if (visit)
                visit(int(block), futures, threadRecord());
            std::copy_n(lanes[Profit].begin(), futures.lanes,
                        profits.begin() + futures.firstReplicate);
            std::copy_n(lanes[Adults].begin(), futures.lanes,
                        adults.begin() + futures.firstReplicate);
            for (int lane = 0; lane < futures.lanes; ++lane)
                values[futures.firstReplicate + lane] =
                    valuation({.profitUsd = {lanes[Profit][lane]},
                               .adultsT = {lanes[Adults][lane]},
                               .catchVariability = lanes[CatchVariability][lane],
                               .biomassVariability = lanes[BiomassVariability][lane]});
        });
    });
    return {toOutcome(parts, replicatesDiffer_), std::move(values), std::move(profits),
            std::move(adults)};
}

void Simulator::record(const Policy& policy, const Job& job, const RecordVisitor& visit) const {
    parallelFor(job, blocks(), [&](std::size_t block) {
        withBlock(int(block), [&](const FutureBlock& futures) {
            simulateBlock(inputs_, policy, futures, &threadRecord());
            visit(int(block), futures, threadRecord());
        });
    });
}

} // namespace pesca::tradeoff
