#pragma once

#include "core/fields/field_visitor.h"

namespace pesca::tradeoff {

struct Scenario;

/// What the sensitivity study varies, and by how much.
struct SensitivitySettings {
    /// The name of the policy to optimise; empty for the first.
    QString policy;
    /// The tornado lowers and raises each parameter by this share of its value.
    double change = 0.1;
    /// The path of the parameter to sweep.
    QString parameter = "mortality.fraction";
    std::optional<double> from;
    std::optional<double> to;
    int steps = 9;

    bool operator==(const SensitivitySettings&) const = default;
};

/// Its choices list the scenario's policies and environments, so it is declared after them.
void declare(FieldVisitor& visitor, SensitivitySettings& settings, const Scenario& scenario);

} // namespace pesca::tradeoff
