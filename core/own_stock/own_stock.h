#pragma once

#include "core/common/job.h"
#include "core/fields/any_scenario.h"

/// A scenario for the user's own stock, from a few answers and a table, with no value of any
/// example. See docs/models/own-stock.md.
///
/// Answers are declared as a scenario is, so the same editors and checks serve them. Their kind is
/// that of the scenario with ":answers" after it.
namespace pesca::own_stock {

/// The questions for a kind of scenario, unanswered. A surplus scenario needs only its table, and
/// so is given itself, empty, in their place.
AnyScenario blankAnswers(const QString& kind);

/// Its notes give the answers and what was assumed. Throws InputError for answers that are missing,
/// or that give no usable scenario.
AnyScenario scenarioFrom(const AnyScenario& answers, const Job& job = {});

} // namespace pesca::own_stock
