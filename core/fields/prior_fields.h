#pragma once

#include "core/fields/field_visitor.h"
#include "core/statistics/priors.h"

namespace pesca {

/// Declares the median under the spec, and its deviation under the key with "_log_sd".
void declarePrior(FieldVisitor& visitor, PriorChoice& prior, FieldSpec median,
                  const QString& usualDeviation);

} // namespace pesca
