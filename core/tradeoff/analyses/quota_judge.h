#pragma once

#include "core/statistics/samples.h"
#include "core/tradeoff/analyses/decision.h"

namespace pesca::tradeoff {

/// What any quota does in the next two seasons, over many true stocks and futures.
class QuotaJudge {
public:
    /// With a survey, the true stock is that times a lognormal error. Without, it is the fit's.
    QuotaJudge(Scenario scenario, const Environment& environment,
               const std::optional<Stock>& survey, const Job& job);

    int replicates() const { return int(replicates_.size()); }
    double medianQ() const { return medianQ_; }
    Spread startT() const { return spreadOver(replicates_, &Replicate::totalT); }
    /// Whether the adults differ between replicates, next season and a season later.
    std::pair<bool, bool> isRandom() const;

    /// Without its quota and fraction.
    QuotaOutcome judge(double landedT, bool withSpread) const;
    /// The share of replicates that then have fewer adults next season.
    double shareBelow(double adultsT, double landedT) const;

private:
    /// One replicate. Both later biomasses are linear in the fraction that the fleet leaves.
    struct Replicate {
        double totalT = 0;
        double unfishedNextT = 0;
        double unfishedAfterT = 0;
        /// The recruits alone.
        double fishedOutAfterT = 0;

        double fractionUnder(double landedT) const {
            return atMost(perBiomass(landedT, totalT), 1);
        }
    };

    Model model_;
    ReferencePoints points_;
    std::vector<Replicate> replicates_;
    double medianQ_ = 1;
};

} // namespace pesca::tradeoff
