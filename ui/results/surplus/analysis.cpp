#include "ui/results/surplus/presentations.h"

#include "core/common/tr.h"
#include "ui/results/surplus/wording.h"

namespace pesca::surplus {
namespace {

StudyResultPointer runFit(const StudyRequest& request) {
    return presentedBy(presentFit, assess(request.scenario.as<Scenario>(), request.job));
}

template <class Compute, class Present>
auto studyOfBiomass(double fitsShare, Compute compute, Present present) {
    return [=](const StudyRequest& request) {
        const Assessment fit =
            assessBiomass(request.scenario.as<Scenario>(), request.job.part(0, fitsShare));
        if (fit.hasMsy())
            return presentedBy(present, fit, compute(fit, request.job.part(fitsShare, 1)));
        return presentedBy([fit] {
            return Presentation{.notes = warningsOf(fit),
                                .answers = {undeterminedAnswer(fit, Tr::tr("Biomass"))}};
        });
    };
}

} // namespace

Analysis analysis() {
    return {
        .kind = Scenario::kind,
        .name = Tr::tr("Surplus production"),
        .examples = {{"anchoveta-1960-1971.pesca", Tr::tr("Anchoveta, 1960-1971")},
                     {"stock-simulado.pesca", Tr::tr("A simulated stock, by the dynamic method")},
                     {"stock-con-cruceros.pesca",
                      Tr::tr("A simulated stock with two surveys, by the state-space method")}},
        .studies = {{.id = "fit",
                     .title = Tr::tr("Fit"),
                     .run = runFit,
                     .description =
                         Tr::tr("The maximum sustainable yield, from catch and effort.")},
                    {.id = "status",
                     .title = Tr::tr("Stock status"),
                     .run = studyOfBiomass(0.9, stockStatus, presentStatus),
                     .description = Tr::tr("Biomass and harvest rate, year by year.")},
                    {.id = "retrospective",
                     .title = Tr::tr("Retrospective"),
                     .run = studyOfBiomass(0.2, retrospective, presentRetrospective),
                     .description = Tr::tr("How the fit changes without its last years."),
                     .fieldGroup = "retrospective",
                     .isUnderMore = true},
                    {.id = "projection",
                     .title = Tr::tr("Projection"),
                     .run = studyOfBiomass(0.9, project, presentProjection),
                     .description = Tr::tr("The stock under a chosen catch."),
                     .fieldGroup = "projection"},
                    {.id = "comparison",
                     .title = Tr::tr("Methods compared"),
                     .run = studyOf(compareMethods, presentComparison),
                     .description = Tr::tr("Every model and method on the same data."),
                     .isUnderMore = true}},
        .question = Tr::tr("How much can a stock yield, from its catch and effort?"),
        .keyFields = {"model", "method", "catch_unit", "predator_share"},
        .dataGroup = "data",
        .isSampled = [](const AnyScenario& scenario) {
            return scenario.as<Scenario>().method == Method::StateSpace;
        }};
}

} // namespace pesca::surplus
