#include "ui/workspaces/age_structured/analysis.h"

#include "core/age_structured/scenario.h"
#include "core/common/tr.h"

namespace pesca::age_structured {

Analysis analysis() {
    return {.kind = Scenario::kind, .name = Tr::tr("Age-structured harvest")};
}

} // namespace pesca::age_structured
