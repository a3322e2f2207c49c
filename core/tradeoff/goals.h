#pragma once

#include "core/fields/field_visitor.h"

namespace pesca::tradeoff {

struct Scenario;

struct Predator {
    QString name;
    /// A season that leaves less in the sea is lean.
    double needsT = 4e6;
    /// So many lean seasons in a row are a long spell.
    int spellSeasons = 4;

    bool operator==(const Predator&) const = default;
};

/// A bound on one indicator. It has either atMost or atLeast.
struct Goal {
    QString name;
    QString indicator = "risk_below_limit";
    /// For an indicator of a predator.
    QString predator;
    std::optional<double> atMost;
    std::optional<double> atLeast;
    /// The bound in stress situations, which do not judge it otherwise.
    std::optional<double> underStress;

    std::optional<double> boundIn(bool isStress) const {
        return isStress ? underStress : atMost ? atMost : atLeast;
    }
    bool operator==(const Goal&) const = default;
};

/// The scenario in one environment, with some keys overridden as by --set.
struct Situation {
    QString name;
    /// Empty for the first.
    QString environment;
    double weight = 1;
    bool isStress = false;
    QStringList set;

    bool operator==(const Situation&) const = default;
};

/// The scenario's own, or else the one on the accepted risk.
std::vector<Goal> goalsOf(const Scenario& scenario);
/// The scenario's own, or else one for each environment.
std::vector<Situation> situationsOf(const Scenario& scenario);

/// The predators, the goals, the situations, the present rule and the brief.
void declareGoals(FieldVisitor& visitor, Scenario& scenario);
void checkGoals(const Scenario& scenario);

} // namespace pesca::tradeoff
