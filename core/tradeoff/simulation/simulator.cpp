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
        return {mean, count > 1 ? std::sqrt(squares / (count - 1) / count) : 0};
    }
};

enum Measure { Profit, Adults, Catch, Risk, CatchVariability, BiomassVariability, MeasureCount };
using BlockMoments = std::array<Moments, MeasureCount>;

// The records are large, so each thread keeps one.
BlockRecord& threadRecord() {
    thread_local BlockRecord record;
    return record;
}

Outcome toOutcome(const BlockMoments& moments) {
    if (!std::isfinite(moments[Profit].squares + moments[Adults].squares + moments[Profit].mean +
                       moments[Adults].mean))
        throw InputError(
            Tr::tr("With these parameters the stock grows without bound. Check the density "
                   "dependence P2, the Ford slope ρ and the natural mortality."));
    return {moments[Profit].estimate(),     moments[Adults].estimate(),
            moments[Catch].estimate(),      moments[Risk].estimate(),
            moments[CatchVariability].mean, moments[BiomassVariability].mean};
}

} // namespace

struct Simulator::LaneOutcomes : std::array<LaneRow, MeasureCount> {};

Simulator::Simulator(const Scenario& scenario, const Environment& environment, Sample sample)
    : inputs_(scenario), futures_(scenario, environment, sample),
      replicates_(replicatesOf(scenario, environment)) {}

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

void Simulator::withBlock(int block, const std::function<void(const FutureBlock&)>& use) const {
    if (kept_)
        use((*kept_)[block]);
    else
        use(drawBlock(block));
}

Simulator::LaneOutcomes Simulator::runBlock(const Policy& policy, const FutureBlock& futures,
                                            const Valuation& valuation) const {
    BlockRecord* record = valuation.weighsSteadiness() ? &threadRecord() : nullptr;
    const BlockSums sums = simulateBlock(inputs_, policy, futures, record);
    LaneOutcomes lanes{{sums.profitUsd, sums.adultsT, sums.catchT, sums.seasonsBelowLimit}};
    const double seasons = inputs_.seasons - inputs_.burnIn;
    for (const Measure measure : {Profit, Adults, Catch, Risk}) {
        for (double& sum : lanes[measure])
            sum /= seasons;
    }
    if (record != nullptr) {
        lanes[CatchVariability] = catchVariability(*record, inputs_.burnIn);
        lanes[BiomassVariability] = biomassVariability(*record, inputs_.burnIn);
    }
    return lanes;
}

std::vector<Outcome> Simulator::evaluate(std::span<const Policy> policies, const Job& job,
                                         const Valuation& valuation) const {
    // A task is a block and some policies, which then find its futures in the cache. Futures that
    // are not kept are drawn once for all the policies.
    const std::size_t perTask = kept_ ? 8 : std::max<std::size_t>(1, policies.size());
    const std::size_t batches = (policies.size() + perTask - 1) / perTask;
    const int measures = valuation.weighsSteadiness() ? MeasureCount : CatchVariability;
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
                const LaneOutcomes lanes = runBlock(policies[index], futures, valuation);
                for (int measure = 0; measure < measures; ++measure)
                    parts[index * blocks() + block][measure] =
                        Moments::of(lanes[measure], futures.lanes);
            }
        });
    });

    std::vector<Outcome> outcomes;
    outcomes.reserve(policies.size());
    for (std::size_t index = 0; index < policies.size(); ++index) {
        BlockMoments total = parts[index * blocks()];
        for (int block = 1; block < blocks(); ++block) {
            for (int measure = 0; measure < measures; ++measure)
                total[measure].merge(parts[index * blocks() + block][measure]);
        }
        outcomes.push_back(toOutcome(total));
    }
    return outcomes;
}

Outcome Simulator::evaluate(const Policy& policy, const Job& job,
                            const Valuation& valuation) const {
    return evaluate(std::span(&policy, 1), job, valuation).front();
}

std::vector<double> Simulator::replicateValues(const Policy& policy, const Valuation& valuation,
                                               const Job& job) const {
    std::vector<double> values(replicates_);
    parallelFor(job, blocks(), [&](std::size_t block) {
        withBlock(int(block), [&](const FutureBlock& futures) {
            const LaneOutcomes lanes = runBlock(policy, futures, valuation);
            for (int lane = 0; lane < futures.lanes; ++lane)
                values[futures.firstReplicate + lane] =
                    valuation({.profitUsd = {lanes[Profit][lane]},
                               .adultsT = {lanes[Adults][lane]},
                               .catchVariability = lanes[CatchVariability][lane],
                               .biomassVariability = lanes[BiomassVariability][lane]});
        });
    });
    return values;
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
