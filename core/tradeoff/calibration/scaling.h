#pragma once

#include "core/tradeoff/calibration/economy.h"
#include "core/tradeoff/calibration/recruitment.h"

namespace pesca::calibration {

/// The P1 at which the model, under constant effort, has the observed mean biomass and catch.
struct P1Scaling {
    ObservedMeans means;
    QString environment;
    double p1PerT = 0;
    /// What the scenario gave before scaling, at the same effort.
    double unscaledBiomassT = 0;
};

/// Throws InputError if no P1 gives those means.
P1Scaling scaleP1(const tradeoff::Scenario& scenario, int environment, const ObservedMeans& means,
                  const Job& job = {});

/// The scenario with that P1 and its source.
tradeoff::Scenario withScaledP1(tradeoff::Scenario scenario, const P1Scaling& scaling);

/// How a recruitment fit enters a scenario.
struct RecruitmentUse {
    bool withSigma = false;
    /// Scales P1 to these, in that environment.
    std::optional<ObservedMeans> means;
    int environment = 0;
};

} // namespace pesca::calibration
