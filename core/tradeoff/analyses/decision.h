#pragma once

#include "core/common/job.h"
#include "core/statistics/summaries.h"
#include "core/tradeoff/present_stock.h"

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

/// After an alarming survey, every figure is the more cautious of the fit's and the survey's at
/// face value.
struct Decision : PresentStock {
    QString environment;
    std::vector<QuotaOutcome> table; ///< fractions 0, 0.05 … 0.5
    std::vector<QuotaOutcome> curve; ///< the same range, finely, without the spreads
    /// The largest quota, in whole tonnes, that meets every condition; zero for a closure.
    QuotaOutcome advice;
    /// What stops it from being larger, or what not even a closure meets.
    BindingCondition binding = BindingCondition::MaxFraction;

    /// Whether the adult biomass differs between replicates, next season and a season later. Where
    /// it does not, there is no interval, and a risk is only a yes or a no.
    bool nextIsRandom = true;
    bool afterIsRandom = true;

    /// The largest within the accepted risk when all of it is landed; zero if not even a closure
    /// is.
    QuotaOutcome withinRisk;
    /// In the order of the policies.
    std::vector<QuotaOutcome> rules;
    std::optional<QuotaOutcome> own;
    std::optional<QuotaOutcome> ofLengths;

    std::optional<int> year;
    int season = 1;
    /// Of the true total biomass.
    Spread startT;
    /// That of the present rule's quota from the other start, where that is of the same season.
    std::optional<double> otherStartRisk;

    bool isClosure() const { return advice.quotaT == 0; }
};

/// The cap on the advised fraction.
double advisedMaxFraction(const Scenario& scenario);
/// The error of the survey that the advice starts from.
double advisedSurveyCv(const Scenario& scenario);

/// The share of a quota that the decision takes as landed.
double advisedUptake(const Scenario& scenario);

/// The decision table of one environment. Throws InputError if it starts from a survey and the
/// history has catches since, or from draws that are stale.
Decision decide(const Scenario& scenario, int environment, const Job& job);

} // namespace pesca::tradeoff
