#pragma once

#include "core/common/memo.h"
#include "core/tradeoff/analyses/across.h"
#include "core/tradeoff/choice/choice.h"
#include "core/tradeoff/sensitivity/sensitivity.h"

namespace pesca::tradeoff {

/// The last results of the slow studies: two of each, for a scenario and what it is compared with.
/// `compute` runs only if something that the result rests on has changed, which a rule's name is
/// not.
class SlowStudies {
public:
    Choice choice(const Scenario& scenario, const std::function<Choice()>& compute);
    AcrossCurves curves(const Scenario& scenario, int environment,
                        const std::function<AcrossCurves()>& compute);
    Sensitivity sensitivity(const Scenario& scenario, int environment,
                            const std::function<Sensitivity()>& compute);

private:
    Memo<std::vector<FieldValue>, Choice, 2> choices_;
    Memo<std::vector<FieldValue>, AcrossCurves, 2> curves_;
    Memo<std::vector<FieldValue>, Sensitivity, 2> sensitivities_;
};

} // namespace pesca::tradeoff
