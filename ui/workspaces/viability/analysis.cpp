#include "ui/workspaces/viability/analysis.h"

#include "core/common/tr.h"
#include "core/viability/scenario.h"

namespace pesca::viability {

Analysis analysis() {
    return {.kind = Scenario::kind, .name = Tr::tr("Viability")};
}

} // namespace pesca::viability
