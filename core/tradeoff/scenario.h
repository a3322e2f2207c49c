#pragma once

#include "core/fields/about.h"
#include "core/tradeoff/environments/environment.h"
#include "core/tradeoff/goals.h"
#include "core/tradeoff/history.h"
#include "core/tradeoff/model.h"
#include "core/tradeoff/policies/policy.h"
#include "core/tradeoff/sensitivity_settings.h"
#include "core/tradeoff/shock_settings.h"
#include "core/tradeoff/uncertainty.h"

namespace pesca::tradeoff {

/// How one policy is judged across all environments.
enum class Criterion { WeightedMean, WorstCase };

struct Scenario {
    static constexpr auto kind = "tradeoff";
    About about;
    Stock stock;
    Growth growth;
    Mortality mortality;
    Recruitment recruitment;
    Economy economy;
    Objective objective;
    ReferencePoints referencePoints;
    Management management;
    Fleet fleet;
    Simulation simulation;
    DecisionSettings decision;
    /// The correlation of a forecast with the part of ln Q that today's Q does not predict.
    double forecastSkill = 0.7;
    Criterion criterion = Criterion::WeightedMean;
    SensitivitySettings sensitivity;
    std::vector<Environment> environments;
    std::vector<Policy> policies;

    std::vector<Predator> predators;
    std::vector<Goal> goals;
    std::vector<Situation> situations;
    /// The name of the rule in force; empty for the first.
    QString presentPolicy;
    QString briefText;
    ShockSettings shock;
    OwnIndex climateIndex;

    History history;
    Priors priors;
    Uncertainty uncertainty;

    Dynamics dynamics() const { return {mortality, recruitment, management}; }
    void setDynamics(const Dynamics& given);
    /// Under a fit it has the medians, which is all that a rule may know.
    Model model() const;
    /// Where simulations start: the scenario's stock or, under a fit, the median of its final one.
    Stock simulatedStock() const;
    QStringList environmentNames() const;
    QStringList policyNames() const;
    /// The index of the rule in force.
    int presentRule() const;
    /// The risk against which results are judged. A search is bound only by one that is set.
    double acceptedRisk() const { return management.maxRisk.value_or(usualMaxRisk); }
    /// The index of the environment that a fit to history gave, or −1.
    int fittedEnvironment() const {
        return int(environmentNames().indexOf(uncertainty.environment));
    }
    /// The CV of Q in it.
    std::optional<double> fittedClimateCv() const;
    /// Whether the unfished stock of a run is that of the long run, and not mostly the starting
    /// one.
    bool reachesLongRun() const {
        return simulation.burnIn >= 20 && simulation.seasons - simulation.burnIn >= 40;
    }

    bool operator==(const Scenario&) const = default;
};

/// Whether the stock or the survey is drawn at random.
bool hasNoiseBesidesClimate(const Scenario& scenario);
/// Whether the climate, the stock or the survey is drawn at random.
bool isRandom(const Scenario& scenario, const Environment& environment);

/// The recruitment curves that have weight, or one empty entry without a fit.
std::vector<std::optional<RecruitmentForm>> curvesOf(const Scenario& scenario);

/// The scenario with the draws of one curve alone.
Scenario underCurve(Scenario scenario, RecruitmentForm form);

void declareFields(FieldVisitor& visitor, Scenario& scenario);
/// The values that these results rest on. While they are equal, so are the results.
std::vector<FieldValue> valuesAffecting(Results results, Scenario scenario);
void checkRules(const Scenario& scenario);
std::vector<Problem> findUnitSlips(const Scenario& scenario);

} // namespace pesca::tradeoff
