#pragma once

#include "core/length_survey/forecast.h"

namespace pesca::length_survey {

/// What follows from one quota. F and the catch are those of the stock as surveyed.
struct QuotaOutcome {
    double quotaT = 0;
    /// The quota over the surveyed biomass.
    double fraction = 0;
    /// False if the largest F lands less. The rest is then of what that lands.
    bool isLanded = true;
    double fishingMortality = 0;
    Spawners spawners;
    JuvenileShares juveniles; ///< of the catch
    double riskBelowTarget = 0;
    double riskBelowLimit = 0;
};

/// The condition that a larger quota would break.
enum class Binding { Cap, Target, Risk, Yield };

struct Advice {
    QuotaOutcome outcome;
    Binding binding = Binding::Cap;

    bool isClosure() const { return outcome.quotaT == 0; }
};

/// In one environment.
struct Decision {
    Advice advice;
    std::vector<QuotaOutcome> table;
    std::optional<QuotaOutcome> own;
    /// The most that the surveyed stock can yield.
    double mostCatchT = 0;
};

struct Decisions {
    /// In the order of the environments.
    std::vector<Decision> each;
    /// Under their weighted mixture, if at least two have a weight.
    std::optional<Advice> mixture;
    /// In the environment in view, at even steps across the table, for charts.
    std::vector<QuotaOutcome> trace;
};

/// The advice if the season opens so many months later; none if no effort is left before spawning.
struct Opening {
    int monthsLater = 0;
    std::optional<Advice> advice;
};

/// These throw InputError for a survey that is empty, or whose lengths cannot be centimetres.
Decisions decide(const Scenario& scenario, int environment = 0, const Job& job = {});
/// Now, and one and two months later, with the spawning date fixed.
std::vector<Opening> compareOpenings(const Scenario& scenario, int environment,
                                     const Job& job = {});
Advice advise(const Scenario& scenario, int environment, const Job& job = {});

/// The stock and the catch at length under the user's own quota, or else the advised one.
struct StockAtLength {
    Projection projection;
    Season season;
};
StockAtLength projectLengths(const Scenario& scenario, int environment, const Job& job);

} // namespace pesca::length_survey
