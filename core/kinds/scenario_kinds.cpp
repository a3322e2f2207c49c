#include "core/io/scenario/scenario_file.h"

#include "core/age_structured/scenario.h"
#include "core/length_survey/scenario.h"
#include "core/surplus/scenario.h"
#include "core/tradeoff/scenario.h"
#include "core/viability/scenario.h"

namespace pesca {

std::vector<AnyScenario> defaultScenarios() {
    return {tradeoff::Scenario(), surplus::Scenario(), viability::Scenario(),
            age_structured::Scenario(), length_survey::Scenario()};
}

} // namespace pesca
