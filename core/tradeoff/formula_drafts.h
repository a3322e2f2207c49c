#pragma once

#include "core/tradeoff/scenario.h"

/// Where a user's formula starts from, and how its parameters follow its text. The names that these
/// give are Spanish in every language, as are all that a scenario stores.
namespace pesca::tradeoff {

/// The same policy, with its locks, as a formula. Empty for a rule that needs forecasts, which a
/// formula cannot see.
std::optional<Policy> asFormula(const Policy& policy, const Scenario& scenario);

struct FormulaTemplate {
    QString name;
    Formula rule;
};
std::vector<FormulaTemplate> formulaTemplates();

/// A formula policy with another text. Parameters that it had keep their setting and lock, as does
/// one that is only renamed; a new one starts at the size that its place calls for.
Policy withFormulaText(const Policy& policy, const QString& text, const Scenario& scenario);

} // namespace pesca::tradeoff
