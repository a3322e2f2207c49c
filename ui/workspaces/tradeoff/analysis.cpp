#include "ui/workspaces/tradeoff/analysis.h"

#include "core/common/tr.h"
#include "core/tradeoff/scenario.h"
#include "ui/workspaces/calibration/tools.h"
#include "ui/workspaces/climate/tools.h"

namespace pesca::tradeoff {

Analysis analysis() {
    std::vector<Tool> tools = climateTools();
    std::ranges::move(calibrationTools(), std::back_inserter(tools));
    return {.kind = Scenario::kind,
            .name = Tr::tr("Tradeoff"),
            .examples = {{"anchoveta.pesca", Tr::tr("Anchoveta, north-centre stock")}},
            .studies = {{.id = "frontier",
                         .title = Tr::tr("Frontier"),
                         .run =
                             [](const StudyRequest&) {
                                 return presentedBy([] { return Presentation(); });
                             }}},
            .tools = tools};
}

} // namespace pesca::tradeoff
