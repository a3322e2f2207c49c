#pragma once

#include "core/tradeoff/choice/choice.h"

namespace pesca::tradeoff {

/// "IMARPE, with largest fraction 0.26".
QString tunedName(const Policy& asSet, const Policy& tuned);
/// The situation's name, and the curve if there is one.
QString caseName(const Choice& choice, int inCase);
/// "✓ 4.6%", "✗ 36%" or, for a miss within the noise, "≈ 5.1%".
QString verdictText(const Scenario& scenario, const Choice& choice, const GoalResult& result);
/// The worst result of a goal over the ordinary situations, or over those of stress. Null if none.
const GoalResult* worstOf(const Choice& choice, const Scorecard& card, int goal, bool underStress);
/// Which goal blocks a rule, and where.
QString describeBlock(const Choice& choice, const Scorecard& nearestMiss);
/// The recommendation or, without one, what stands in its way.
QString recommendationSentence(const Scenario& scenario, const Choice& choice);

} // namespace pesca::tradeoff
