#pragma once

#include "core/common/job.h"
#include "core/statistics/summaries.h"
#include "core/tradeoff/simulation/kernel.h"

namespace pesca::tradeoff {

/// A policy's means per season, over all replicates and the seasons after the burn-in.
struct Outcome {
    Estimate profitUsd; ///< discounted
    Estimate adultsT;
    Estimate catchT;
    Estimate risk; ///< the share of seasons with adults below the limit
    /// These three are zero unless it was measured in detail.
    double catchVariability = 0;
    double biomassVariability = 0;
    /// The share of replicates that end in a collapse. A stock may start in one, and recover.
    double collapse = 0;
    /// False for one replicate or identical ones, which give no standard error and no probability.
    bool replicatesDiffer = true;
    /// How many seasons of all replicates, burn-in included, closed because a formula gave no
    /// number.
    double undefinedSeasons = 0;
};

/// V = profitWeight·π + biomassUsdPerT·B, less the weighted variabilities.
struct Valuation {
    double profitWeight = 1;
    double biomassUsdPerT = 0;
    double catchVariabilityUsd = 0;
    double biomassVariabilityUsd = 0;

    bool weighsSteadiness() const { return catchVariabilityUsd > 0 || biomassVariabilityUsd > 0; }
    double operator()(const Outcome& outcome) const {
        return profitWeight * outcome.profitUsd.mean + biomassUsdPerT * outcome.adultsT.mean -
               catchVariabilityUsd * outcome.catchVariability -
               biomassVariabilityUsd * outcome.biomassVariability;
    }
};

struct Examination {
    Outcome outcome;
    std::vector<double> replicateValues;
    std::vector<double> replicateProfitsUsd;
    std::vector<double> replicateAdultsT;
};

/// Runs policies on one environment's futures. Results do not depend on the number of threads.
class Simulator {
public:
    Simulator(const Scenario& scenario, const Environment& environment, Sample sample,
              ForecastForm form = ForecastForm::Level);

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
    std::vector<Outcome> evaluateInDetail(std::span<const Policy> policies, const Job& job) const;

    using RecordVisitor = std::function<void(int block, const FutureBlock&, const BlockRecord&)>;
    /// One pass for a policy's outcome and its V in each replicate. A visitor may watch it as in
    /// record(), and the outcome is then in detail.
    Examination examine(const Policy& policy, const Valuation& valuation, const Job& job,
                        const RecordVisitor& visit = {}) const;
    /// Shows every season of every block to the visitor, on the job's threads. With one thread,
    /// blocks come in order.
    void record(const Policy& policy, const Job& job, const RecordVisitor& visit) const;

private:
    struct LaneOutcomes;
    LaneOutcomes runBlock(const Policy& policy, const FutureBlock& futures, bool inDetail) const;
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
