#pragma once

#include "core/fields/about.h"
#include "core/tradeoff/environments/environment.h"
#include "core/tradeoff/history.h"
#include "core/tradeoff/model.h"
#include "core/tradeoff/policies/policy.h"
#include "core/tradeoff/sensitivity_settings.h"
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
    /// This season's Q for the decision table, where it is known.
    std::optional<double> currentQ;
    /// The correlation of a forecast with the part of ln Q that today's Q does not predict.
    double forecastSkill = 0.7;
    Criterion criterion = Criterion::WeightedMean;
    SensitivitySettings sensitivity;
    std::vector<Environment> environments;
    std::vector<Policy> policies;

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

    bool operator==(const Scenario&) const = default;
};

/// Whether the climate, the stock or the survey is drawn at random.
bool isRandom(const Scenario& scenario, const Environment& environment);

void declareFields(FieldVisitor& visitor, Scenario& scenario);
std::vector<Problem> findProblems(const Scenario& scenario);
std::vector<Problem> findUnitSlips(const Scenario& scenario);

} // namespace pesca::tradeoff
