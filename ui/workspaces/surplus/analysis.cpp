#include "ui/workspaces/surplus/analysis.h"

#include "core/common/tr.h"
#include "core/surplus/scenario.h"

namespace pesca::surplus {

Analysis analysis() {
    return {.kind = Scenario::kind, .name = Tr::tr("Surplus production")};
}

} // namespace pesca::surplus
