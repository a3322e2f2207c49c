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
        if (other.count == 0)
            return;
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
    Share,
    UnfishedAdults,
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
    if (std::ranges::count(std::span(rows[UnfishedAdults]).first(lanes), 0.0) == 0)
        return moments;
    for (const Measure measure : {Share, UnfishedAdults}) {
        moments[measure] = {};
        for (int lane = 0; lane < lanes; ++lane)
            moments[measure].merge({double(rows[UnfishedAdults][lane] > 0), rows[measure][lane]});
    }
    return moments;
}

// The blocks are added in order, whatever the threads that ran them.
Outcome toOutcome(std::span<const BlockMoments> blocks, bool replicatesDiffer,
                  BiomassMeasure biomassMeasure) {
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
            std::round(moments[Undefined].mean * moments[Undefined].count),
            moments[Share].estimate(),
            biomassMeasure == BiomassMeasure::Share && moments[Share].count > 0
                ? std::optional(moments[Share].mean * moments[UnfishedAdults].mean)
                : std::nullopt};
}

UnfishedLanes runUnfished(const KernelInputs& inputs, const FutureBlock& futures) {
    constexpr double leastLivingShare = 1e-3;
    BlockRecord& record = threadRecord();
    UnfishedLanes means{
        simulateBlock(inputs, {.rule = ConstantEffort{0}}, futures, &record).adultsT};
    for (int season = inputs.burnIn; season < inputs.seasons; ++season) {
        for (int lane = 0; lane < blockLanes; ++lane)
            means.totalT[lane] += record.totalT(season, lane);
    }
    for (int lane = 0; lane < blockLanes; ++lane) {
        const bool lives =
            lane < futures.lanes &&
            record.adultsT.back()[lane] > leastLivingShare * record.adultsT.front()[lane];
        for (LaneRow* sums : {&means.adultsT, &means.totalT})
            (*sums)[lane] = lives ? (*sums)[lane] / (inputs.seasons - inputs.burnIn) : 0;
    }
    return means;
}

} // namespace

struct Simulator::LaneOutcomes : std::array<LaneRow, MeasureCount> {};

Simulator::Simulator(const Scenario& scenario, const Environment& environment, Sample sample,
                     ForecastForm form, const Episode& episode)
    : inputs_(scenario), futures_(scenario, environment, sample, {}, form, episode),
      replicates_(replicatesOf(scenario, environment)),
      replicatesDiffer_(replicatesDiffer(scenario, environment)) {}

FutureBlock Simulator::drawBlock(int block) const {
    FutureBlock drawn =
        futures_.draw(block * blockLanes, std::min(blockLanes, replicates_ - block * blockLanes));
    drawn.unfished = runUnfished(inputs_, drawn);
    return drawn;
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
                                            bool inDetail, bool records) const {
    BlockRecord* record = inDetail || records ? &threadRecord() : nullptr;
    const BlockSums sums = simulateBlock(inputs_, policy, futures, record);
    LaneOutcomes lanes{
        {sums.profitUsd, sums.adultsT, sums.catchT, sums.seasonsBelowLimit, sums.undefinedSeasons}};
    const double seasons = inputs_.seasons - inputs_.burnIn;
    for (const Measure measure : {Profit, Adults, Catch, Risk}) {
        for (double& sum : lanes[measure])
            sum /= seasons;
    }
    lanes[UnfishedAdults] = futures.unfished.adultsT;
    for (int lane = 0; lane < futures.lanes; ++lane)
        lanes[Share][lane] =
            lanes[UnfishedAdults][lane] > 0 ? lanes[Adults][lane] / lanes[UnfishedAdults][lane] : 0;
    if (inDetail) {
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

Outcome Simulator::evaluateInDetail(const Policy& policy, const Job& job) const {
    return evaluateAll({&policy, 1}, job, true).front();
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
        outcomes.push_back(toOutcome(std::span(parts).subspan(index * blocks(), blocks()),
                                     replicatesDiffer_, inputs_.biomassMeasure));
    return outcomes;
}

Outcome Simulator::evaluate(const Policy& policy, const Job& job,
                            const Valuation& valuation) const {
    return evaluate(std::span(&policy, 1), job, valuation).front();
}

ReplicateResults Simulator::byReplicate(const Policy& policy, const Valuation& valuation,
                                        const Job& job, const RecordVisitor& visit,
                                        bool inDetail) const {
    inDetail = inDetail || valuation.weighsSteadiness();
    const std::vector<double> blank(replicates_);
    ReplicateResults all{{}, blank, blank, blank, blank};
    std::vector<BlockMoments> parts(blocks());
    parallelFor(job, blocks(), [&](std::size_t block) {
        withBlock(int(block), [&](const FutureBlock& futures) {
            const LaneOutcomes lanes = runBlock(policy, futures, inDetail, bool(visit));
            parts[block] = momentsOf(lanes, futures.lanes, inDetail);
            if (visit)
                visit(int(block), futures, threadRecord());
            for (int lane = 0; lane < futures.lanes; ++lane) {
                const int replicate = futures.firstReplicate + lane;
                all.replicateProfitsUsd[replicate] = lanes[Profit][lane];
                all.replicateAdultsT[replicate] = lanes[Adults][lane];
                all.replicateShares[replicate] = lanes[Share][lane];
                all.replicateValues[replicate] =
                    valuation({.profitUsd = {lanes[Profit][lane]},
                               .catchVariability = lanes[CatchVariability][lane],
                               .biomassVariability = lanes[BiomassVariability][lane]});
            }
        });
    });
    all.outcome = toOutcome(parts, replicatesDiffer_, inputs_.biomassMeasure);
    // What a share is worth in tonnes is known only now.
    const std::vector<double>& measured =
        all.outcome.shareInTonnes ? all.replicateShares : all.replicateAdultsT;
    const double tonnesEach =
        all.outcome.shareInTonnes ? perBiomass(all.outcome.biomassT(), mean(measured)) : 1;
    for (int replicate = 0; replicate < replicates_; ++replicate)
        all.replicateValues[replicate] +=
            valuation.biomassUsdPerT * tonnesEach * measured[replicate];
    return all;
}

StockScale Simulator::stockScale(const Job& job) const {
    std::vector<StockScale> byBlock(blocks());
    record({.rule = ConstantEffort{0}}, job,
           [&](int block, const FutureBlock& futures, const BlockRecord& seen) {
               StockScale sums{0, 0, 0};
               for (int season = 0; season < inputs_.seasons; ++season) {
                   for (int lane = 0; lane < futures.lanes; ++lane) {
                       sums.adults += seen.adultsT[season][lane];
                       sums.juveniles += seen.juvenilesT[season][lane];
                       sums.ceiling =
                           std::max(sums.ceiling, seen.totalT(season, lane) *
                                                      (futures.surveyError.empty()
                                                           ? 1
                                                           : futures.surveyError[season][lane]));
                   }
               }
               byBlock[block] = sums;
           });
    StockScale all{0, 0, 0};
    for (const StockScale& sums : byBlock)
        all = {all.adults + sums.adults, all.juveniles + sums.juveniles,
               std::max(all.ceiling, sums.ceiling)};
    const double count = double(replicates_) * inputs_.seasons;
    const auto bounded = [](double tonnes) { return std::clamp(tonnes, 1.0, mostTonnes); };
    return {bounded(all.adults / count), bounded(all.juveniles / count), 3 * bounded(all.ceiling)};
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
