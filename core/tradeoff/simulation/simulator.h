#pragma once

#include "core/common/job.h"
#include "core/tradeoff/outcome.h"
#include "core/tradeoff/simulation/kernel.h"

namespace pesca::tradeoff {

struct ReplicateResults {
    Outcome outcome;
    std::vector<double> replicateValues;
    std::vector<double> replicateProfitsUsd;
    std::vector<double> replicateAdultsT;
    /// Zero for one that dies out unfished.
    std::vector<double> replicateShares;
};

/// Runs policies on one environment's futures. Results do not depend on the number of threads.
class Simulator {
public:
    Simulator(const Scenario& scenario, const Environment& environment, Sample sample,
              ForecastForm form = ForecastForm::Level, const Episode& episode = {});

    int replicates() const { return replicates_; }
    int blocks() const { return (replicates_ + blockLanes - 1) / blockLanes; }
    const KernelInputs& inputs() const { return inputs_; }

    /// Draws the futures once, for a search that will meet them many times. Throws InputError if
    /// they would pass the limit on memory.
    void keepFutures(const Job& job);
    double bytesOfFutures() const { return futures_.bytesPerReplicate() * blocks() * blockLanes; }
    /// A simulator of the first blocks alone, which shares the kept futures.
    Simulator firstBlocks(int count) const;
    /// The same futures with δ = 1.
    Simulator undiscounted() const;

    /// Variabilities are measured only if the valuation needs them, which is several times slower.
    /// Throws InputError if the stock grows without bound.
    std::vector<Outcome> evaluate(std::span<const Policy> policies, const Job& job,
                                  const Valuation& valuation = {}) const;
    Outcome evaluate(const Policy& policy, const Job& job, const Valuation& valuation = {}) const;
    /// With the variabilities and the collapses.
    Outcome evaluateInDetail(const Policy& policy, const Job& job) const;

    using RecordVisitor = std::function<void(int block, const FutureBlock&, const BlockRecord&)>;
    /// One pass for a policy's outcome and its V in each replicate. A visitor may watch it as in
    /// record().
    ReplicateResults byReplicate(const Policy& policy, const Valuation& valuation, const Job& job,
                                 const RecordVisitor& visit = {}, bool inDetail = false) const;
    /// Shows every season of every block to the visitor, on the job's threads. With one thread,
    /// blocks come in order.
    void record(const Policy& policy, const Job& job, const RecordVisitor& visit) const;

    /// The size of the unfished stock.
    StockScale stockScale(const Job& job) const;

private:
    struct LaneOutcomes;
    LaneOutcomes runBlock(const Policy& policy, const FutureBlock& futures, bool inDetail,
                          bool records = false) const;
    std::vector<Outcome> evaluateAll(std::span<const Policy> policies, const Job& job,
                                     bool inDetail) const;
    void withBlock(int block, const std::function<void(const FutureBlock&)>& use) const;
    FutureBlock drawBlock(int block) const;

    KernelInputs inputs_;
    Futures futures_;
    int replicates_;
    bool replicatesDiffer_;
    std::shared_ptr<const std::vector<FutureBlock>> kept_;
};

} // namespace pesca::tradeoff
