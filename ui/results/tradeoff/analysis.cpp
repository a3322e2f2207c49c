#include "ui/results/tradeoff/analysis.h"

#include "core/common/tr.h"
#include "ui/results/tradeoff/decision_study.h"
#include "ui/results/tradeoff/environments_study.h"
#include "ui/results/tradeoff/forecast_study.h"
#include "ui/results/tradeoff/frontier_study.h"
#include "ui/results/tradeoff/policy_studies.h"
#include "ui/results/tradeoff/sensitivity_study.h"

namespace pesca::tradeoff {

Analysis analysis() {
    const auto session = std::make_shared<FrontierSession>();
    const std::shared_ptr<FrontierCache> cache(session, &session->cache);

    return {.kind = Scenario::kind,
            .name = Tr::tr("Profit and biomass"),
            .examples = {{"anchoveta.pesca", Tr::tr("Anchoveta, north-centre stock")},
                         {"anchoveta-el-nino.pesca", Tr::tr("Anchoveta with El Niño events")},
                         {"anchoveta-stock-debil.pesca", Tr::tr("A weak stock in a warm year")}},
            .studies = {frontierStudy(session), indicatorsStudy(), optimumStudy(cache),
                        decisionStudy(), environmentsStudy(cache), forecastStudy(),
                        sensitivityStudy()}};
}

} // namespace pesca::tradeoff
