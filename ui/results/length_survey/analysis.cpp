#include "core/common/tr.h"
#include "ui/results/length_survey/presentations.h"

namespace pesca::length_survey {
namespace {

StudyResultPointer runDecision(const StudyRequest& request) {
    const auto& scenario = request.scenario.as<Scenario>();
    const Decisions decisions = decide(scenario, request.job);
    return presentedBy(presentDecisions, scenario, decisions, request.environment,
                       traceQuotas(scenario, request.environment, request.job));
}

StudyResultPointer runLengths(const StudyRequest& request) {
    const auto& scenario = request.scenario.as<Scenario>();
    return presentedBy(presentLengths, scenario,
                       projectLengths(scenario, request.environment, request.job));
}

StudyResultPointer runOpenings(const StudyRequest& request) {
    const auto& scenario = request.scenario.as<Scenario>();
    return presentedBy(presentOpenings, scenario,
                       compareOpenings(scenario, request.environment, request.job),
                       request.environment);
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
                         .run = runDecision,
                         .fieldGroup = "decision",
                         .otherFields = {"survey.cv"}},
                        {.id = "lengths", .title = Tr::tr("Lengths"), .run = runLengths},
                        {.id = "waiting", .title = Tr::tr("Opening later"), .run = runOpenings},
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
