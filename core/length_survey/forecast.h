#pragma once

#include "core/common/job.h"
#include "core/length_survey/projection.h"

namespace pesca::length_survey {

struct Spawners {
    double low90T = 0;
    double medianT = 0;
    double high90T = 0;
};

/// What a quota, fixed in tonnes, leaves of a stock that the survey knows only roughly.
class SpawnerForecast {
public:
    SpawnerForecast(const Scenario& scenario, const Environment& environment, const Job& job);

    const Projection& projection() const { return projection_; }
    double mostCatchT() const { return projection_.mostCatchT(); }
    Spawners spawnersAfter(double quotaT) const;
    bool medianReaches(double thresholdT, double quotaT) const;
    /// The chance that the spawners end below the threshold.
    double riskBelow(double thresholdT, double quotaT) const;

private:
    /// A replicate's catch and spawners at each of a rising series of F.
    struct Replicate {
        std::vector<double> catchesT;
        std::vector<double> spawnersT;
    };

    std::vector<double> ofReplicates(double quotaT) const;
    /// Where the stock is the survey's times a factor.
    double ofMultiple(double factor, double quotaT) const;

    Projection projection_;
    double logDeviation_;
    std::vector<Replicate> replicates_;
};

} // namespace pesca::length_survey
