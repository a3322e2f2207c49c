#pragma once

#include "core/age_structured/plan_space.h"

#include <map>

/// The value has many local optima, which differ in when the pulses of fishing fall. These plans
/// start the local search in different ones.
namespace pesca::age_structured {

/// The best of a coarse range of constant fishing mortalities; above zero.
double typicalFishing(Model& model, const PlanRules& rules);

/// Regular pulses of the given mean. Each index gives another period and phase.
Plan pulsedPlan(const Model& model, const PlanRules& rules, double meanFishing, int index);

/// The plan with one pulse, or all from one on, a year earlier or later, by the value that it
/// loses.
std::multimap<double, Plan> shiftedPlans(Model& model, const PlanRules& rules, const Plan& plan);

} // namespace pesca::age_structured
