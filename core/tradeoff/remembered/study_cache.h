#pragma once

#include "core/tradeoff/analyses/across.h"
#include "core/tradeoff/analyses/frontier_picture.h"
#include "core/tradeoff/choice/choice.h"
#include "core/tradeoff/sensitivity/sensitivity.h"

namespace pesca::tradeoff {

/// Runs the studies of one open scenario, and keeps what they can use again. It has two results of
/// each slow study, for a scenario and what it is compared with. One is computed again only if
/// something that it rests on has changed, which a rule's name is not.
class StudyCache {
public:
    /// With each rule's outcomes under the draws of a fit.
    PolicyResults policies(const Scenario& scenario, int environment, bool asSet, const Job& job);
    AcrossEnvironments environments(const Scenario& scenario, const Job& job);
    AcrossCurves curves(const Scenario& scenario, int environment, const Job& job);
    Sensitivity sensitivity(const Scenario& scenario, int environment, const Job& job);
    /// `situate` is that of core/io, which is called only for a new result.
    Choice choice(const Scenario& scenario,
                  std::vector<SituatedScenario> (*situate)(const Scenario&), const Job& job,
                  const std::function<void(const Choice&)>& publish = {});

    FrontierExplorer frontiers;

private:
    Memo<std::vector<FieldValue>, Choice, 2> choices_;
    Memo<std::vector<FieldValue>, AcrossCurves, 2> curves_;
    Memo<std::vector<FieldValue>, Sensitivity, 2> sensitivities_;
};

} // namespace pesca::tradeoff
