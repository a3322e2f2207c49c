#include "ui/workspaces/tradeoff/analysis.h"

#include "ui/workspaces/calibration/tools.h"
#include "ui/workspaces/climate/tools.h"
#include "ui/workspaces/sensitivity/study.h"
#include "ui/workspaces/tradeoff/decision_study.h"
#include "ui/workspaces/tradeoff/environments_study.h"
#include "ui/workspaces/tradeoff/forecast_study.h"
#include "ui/workspaces/tradeoff/frontier_study.h"
#include "ui/workspaces/tradeoff/policy_studies.h"
#include "ui/workspaces/tradeoff/wording.h"

namespace pesca::tradeoff {

Analysis analysis() {
    const auto session = std::make_shared<FrontierSession>();
    const std::shared_ptr<FrontierCache> cache(session, &session->cache);
    std::vector<Tool> tools = climateTools();
    append(tools, calibrationTools());
    return {.kind = Scenario::kind,
            .name = Tr::tr("Profit and biomass"),
            .examples = {{"anchoveta.pesca", Tr::tr("Anchoveta, north-centre stock")},
                         {"anchoveta-el-nino.pesca", Tr::tr("Anchoveta with El Niño events")},
                         {"anchoveta-stock-debil.pesca", Tr::tr("A weak stock in a warm year")}},
            .studies = {frontierStudy(session), indicatorsStudy(), optimumStudy(cache),
                        decisionStudy(), environmentsStudy(cache), forecastStudy(),
                        sensitivityStudy()},
            .tools = tools};
}

} // namespace pesca::tradeoff
