#pragma once

#include "core/tradeoff/policies/climate_adaptive.h"
#include "core/tradeoff/policies/formula.h"
#include "core/tradeoff/policies/hockey_stick.h"
#include "core/tradeoff/policies/imarpe.h"

namespace pesca::tradeoff {

/// The list of rules, each after those that it contains. rule_parts.h says what a new one needs.
using Rule = std::variant<ConstantEffort, ConstantCatch, ConstantEscapement, Adaptive, HockeyStick,
                          Imarpe, ClimateAdaptive, Formula>;

struct Policy {
    QString name;
    Rule rule;
    /// The keys of parameters that the optimiser must leave as they are.
    QStringList locked;
    /// The season is closed while juveniles are more than this share of the biomass.
    std::optional<double> maxJuvenileShare;
    /// The name of the policy whose tuned setting was adopted as this one, if any.
    QString tunedFrom;

    /// The same policy at another setting.
    Policy with(Rule setting) const {
        Policy moved = *this;
        moved.rule = std::move(setting);
        return moved;
    }

    bool operator==(const Policy&) const = default;
};

void declare(FieldVisitor& visitor, Policy& policy);

QString ruleKey(const Rule& rule);
QString ruleLabel(const Rule& rule);
/// The rule's keys in a file, which are their paths too.
std::vector<Field> ruleFields(Rule rule);
/// What a setting of it chooses: those same fields, or a formula's parameters under their names.
std::vector<Field> ruleParameters(const Rule& rule);
/// They point into the rule.
std::vector<Tunable> tunablesOf(Rule& rule, const StockScale& scale);
/// Why its parameters do not go together, if they do not.
std::optional<Problem> ruleProblem(const Rule& rule);
/// With three significant digits in each parameter that a search chooses, where its range allows.
Rule roundedRule(const Policy& policy);
/// A rule at its default values, which suit the default target biomass, for a stock whose target is
/// so many times that.
Rule scaledRule(Rule rule, double factor);
/// Whether it looks at forecasts, and not only at this season's Q.
bool usesForecasts(const Rule& rule);
/// Whether it is a formula that reads this variable.
bool reads(const Rule& rule, formula::Variable variable);

} // namespace pesca::tradeoff
