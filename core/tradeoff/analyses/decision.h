#pragma once

#include "core/common/job.h"
#include "core/statistics/summaries.h"
#include "core/tradeoff/scenario.h"

namespace pesca::tradeoff {

/// The chances that the adult biomass is below each reference point.
struct Risks {
    double belowTarget = 0;
    double belowLimit = 0;
};

/// What follows from one quota, survey error included.
struct QuotaOutcome {
    double fraction = 0; ///< of the surveyed total biomass
    double quotaT = 0;
    double profitUsd = 0; ///< undiscounted
    double meanNextAdultsT = 0;
    Spread nextAdultsT;
    Risks next;
    /// A season later, with no fishing in between.
    Risks after;
};

enum class BindingCondition { MaxFraction, Target, Risk };

struct Decision {
    QString environment;
    int replicates = 0;
    std::vector<QuotaOutcome> table; ///< fractions 0, 0.05 … 0.5
    std::vector<QuotaOutcome> curve; ///< the same range, finely
    /// The largest quota, in whole tonnes, that meets every condition; zero for a closure.
    QuotaOutcome advice;
    /// What stops it from being larger, or what not even a closure meets.
    BindingCondition binding = BindingCondition::MaxFraction;

    /// Whether the adult biomass differs between replicates, next season and a season later. Where
    /// it does not, there is no interval, and a risk is only a yes or a no.
    bool nextIsRandom = true;
    bool afterIsRandom = true;

    bool isClosure() const { return advice.quotaT == 0; }
};

/// The cap on the advised fraction.
double advisedMaxFraction(const Scenario& scenario);
/// The error of the survey that the advice starts from.
double advisedSurveyCv(const Scenario& scenario);

/// The decision table of one environment, from the scenario's stock as just surveyed. Throws
/// InputError if the history has catches since that survey.
Decision decide(const Scenario& scenario, int environment, const Job& job);

} // namespace pesca::tradeoff
