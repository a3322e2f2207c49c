
#include "core/common/tr.h"
#include "ui/results/surplus/presentations.h"

namespace pesca::surplus {
namespace {

StudyResultPointer runFit(const StudyRequest& request) {
    return presentedBy([assessment = assess(request.scenario.as<Scenario>(), request.job)] {
        return presentFit(assessment);
    });
}

// A study that builds on the dynamic fit, whichever method the scenario names.
template <auto compute, auto present>
StudyResultPointer runOnBiomass(const StudyRequest& request) {
    const Assessment assessment =
        assessBiomass(request.scenario.as<Scenario>(), request.job.part(0, 0.9));
    return presentedBy(assessment, compute(assessment, request.job.part(0.9, 1)), present);
}

StudyResultPointer runComparison(const StudyRequest& request) {
    return presentedBy([fits = compareMethods(request.scenario.as<Scenario>(), request.job)] {
        return presentComparison(fits);
    });
}

} // namespace

Analysis analysis() {
    return {
        .kind = Scenario::kind,
        .name = Tr::tr("Surplus production"),
        .examples = {{"anchoveta-1960-1971.pesca", Tr::tr("Anchoveta, 1960-1971")},
                     {"stock-simulado.pesca", Tr::tr("A simulated stock, by the dynamic method")}},
        .studies = {{.id = "fit",
                     .title = Tr::tr("Fit"),
                     .run = runFit,
                     .description =
                         Tr::tr("The maximum sustainable yield, from catch and effort.")},
                    {.id = "status",
                     .title = Tr::tr("Stock status"),
                     .run = runOnBiomass<stockStatus, presentStatus>,
                     .description = Tr::tr("Biomass and harvest rate, by the dynamic method.")},
                    {.id = "retrospective",
                     .title = Tr::tr("Retrospective"),
                     .run = runOnBiomass<retrospective, presentRetrospective>,
                     .description = Tr::tr("How the dynamic fit changes without its last years."),
                     .fieldGroup = "retrospective"},
                    {.id = "projection",
                     .title = Tr::tr("Projection"),
                     .run = runOnBiomass<project, presentProjection>,
                     .description =
                         Tr::tr("The stock under a chosen catch, by the dynamic method."),
                     .fieldGroup = "projection"},
                    {.id = "comparison",
                     .title = Tr::tr("Methods compared"),
                     .run = runComparison,
                     .description = Tr::tr("Every model and method on the same data.")}},
        .question = Tr::tr("How much can a stock yield, from its catch and effort?"),
        .keyFields = {"model", "method", "catch_unit", "predator_share"},
        .dataGroup = "data",
        .withoutExample =
            [](const AnyScenario& any) {
                const auto& example = any.as<Scenario>();
                return Scenario{.model = example.model, .method = example.method};
            },
        .startingExample = 1};
}

} // namespace pesca::surplus
