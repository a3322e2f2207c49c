#include "core/common/tr.h"
#include "ui/results/length_survey/presentations.h"

namespace pesca::length_survey {
namespace {

template <class Compute, class Present>
auto ofEnvironmentInView(Compute compute, Present present) {
    return [=](const StudyRequest& request) {
        const auto& scenario = request.scenario.as<Scenario>();
        return presentedBy(present, scenario, compute(scenario, request.environment, request.job),
                           request.environment);
    };
}

StudyResultPointer runBiology(const StudyRequest& request) {
    return presentedBy(presentBiology, request.scenario.as<Scenario>());
}

} // namespace

Analysis analysis() {
    return {.kind = Scenario::kind,
            .name = Tr::tr("Quota from lengths"),
            .examples = {{"anchoveta-tallas.pesca", Tr::tr("Anchoveta, a survey at length")}},
            .studies = {{.id = "decision",
                         .title = Tr::tr("Decision"),
                         .run = ofEnvironmentInView(decide, presentDecisions),
                         .fieldGroup = "decision",
                         .otherFields = {"survey.cv"}},
                        {.id = "lengths",
                         .title = Tr::tr("Lengths"),
                         .run = ofEnvironmentInView(projectLengths, presentLengths)},
                        {.id = "waiting",
                         .title = Tr::tr("Opening later"),
                         .run = ofEnvironmentInView(compareOpenings, presentOpenings)},
                        {.id = "biology",
                         .title = Tr::tr("Biology"),
                         .run = runBiology,
                         .isUnderMore = true}},
            .question = Tr::tr("What quota does this survey's length structure allow?"),
            .keyFields = {"advice.target_biomass_t", "advice.limit_biomass_t",
                          "advice.max_fraction", "advice.max_risk"},
            .dataGroup = "survey"};
}

} // namespace pesca::length_survey
