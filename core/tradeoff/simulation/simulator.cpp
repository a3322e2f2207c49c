#include "core/tradeoff/simulation/simulator.h"

#include "core/tradeoff/variability.h"

#include <numeric>

namespace pesca::tradeoff {
namespace {

// A count, a mean and a sum of squared deviations, which merge without loss (Chan's formula).
struct Moments {
    double count = 0;
    double mean = 0;
    double squares = 0;

    static Moments of(const LaneRow& row, int lanes) {
        const auto end = row.begin() + lanes;
        const double mean = std::reduce(row.begin(), end) / lanes;
        const auto squared = [=](double value) { return (value - mean) * (value - mean); };
        return {double(lanes), mean,
                std::transform_reduce(row.begin(), end, 0.0, std::plus(), squared)};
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
    LeftInSea,
    Risk,
    RiskBelowShare,
    EarlyRisk,
    Undefined,
    UnfishedAdults,
    Share,
    LeftShare,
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

// Zero for a replicate that dies out unfished.
LaneRow sharesOf(LaneRow tonnes, const LaneRow& unfishedT) {
    for (int lane = 0; lane < blockLanes; ++lane)
        tonnes[lane] /= unfishedT[lane] > 0 ? unfishedT[lane] : HUGE_VAL;
    return tonnes;
}

BlockMoments momentsOf(const std::array<LaneRow, MeasureCount>& rows, int lanes, bool inDetail) {
    BlockMoments moments;
    for (int measure = 0; measure < MeasureCount; ++measure)
        moments[measure] = inDetail || measure < CatchVariability
                               ? Moments::of(rows[measure], lanes)
                               : Moments{double(lanes)};
    // A replicate that dies out unfished has no share.
    if (std::ranges::count(std::span(rows[UnfishedAdults]).first(lanes), 0.0) == 0)
        return moments;
    for (const Measure measure : {UnfishedAdults, Share, LeftShare, RiskBelowShare}) {
        moments[measure] = {};
        for (int lane = 0; lane < lanes; ++lane)
            moments[measure].merge({double(rows[UnfishedAdults][lane] > 0), rows[measure][lane]});
    }
    return moments;
}

// The blocks are added in order, whatever the threads that ran them.
Outcome toOutcome(std::span<const BlockMoments> blocks, bool replicatesDiffer,
                  const KernelInputs& inputs) {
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
    const bool countsShare =
        inputs.biomassMeasure == BiomassMeasure::Share && moments[Share].count > 0;
    return {.profitUsd = moments[Profit].estimate(),
            .adultsT = moments[Adults].estimate(),
            .catchT = moments[Catch].estimate(),
            .risk = moments[Risk].estimate(),
            .catchVariability = moments[CatchVariability].mean,
            .biomassVariability = moments[BiomassVariability].mean,
            .collapse = moments[Collapse].mean,
            .replicatesDiffer = replicatesDiffer,
            .undefinedSeasons = std::round(moments[Undefined].mean * moments[Undefined].count),
            .unfishedShare = moments[Share].estimate(),
            .shareInTonnes = countsShare
                                 ? std::optional(moments[Share].mean * moments[UnfishedAdults].mean)
                                 : std::nullopt,
            .leftShare = moments[LeftShare].estimate(),
            .riskBelowShare = moments[RiskBelowShare].estimate(),
            .leftInSeaT = moments[LeftInSea].estimate(),
            .earlyRisk = inputs.burnIn > 0 ? moments[EarlyRisk].estimate() : Estimate()};
}

UnfishedLanes runUnfished(const KernelInputs& inputs, const FutureBlock& futures) {
    constexpr double leastLivingShare = 1e-3;
    BlockRecord& record = threadRecord();
    const BlockMeans means = simulateBlock(inputs, {.rule = ConstantEffort{0}}, futures, &record);
    UnfishedLanes living;
    for (int lane = 0; lane < futures.lanes; ++lane) {
        if (record.adultsT.back()[lane] > leastLivingShare * record.adultsT.front()[lane]) {
            living.adultsT[lane] = means.adultsT[lane];
            living.totalT[lane] = means.leftInSeaT[lane];
        }
    }
    return living;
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
    const BlockMeans means = simulateBlock(inputs_, policy, futures, record);
    const UnfishedLanes& unfished = futures.unfished;
    LaneOutcomes lanes{{means.profitUsd, means.adultsT, means.catchT, means.leftInSeaT, means.risk,
                        means.riskBelowShare, means.earlyRisk, means.undefinedSeasons,
                        unfished.adultsT}};
    lanes[Share] = sharesOf(means.adultsT, unfished.adultsT);
    lanes[LeftShare] = sharesOf(means.leftInSeaT, unfished.totalT);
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
                                     replicatesDiffer_, inputs_));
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
    all.outcome = toOutcome(parts, replicatesDiffer_, inputs_);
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
