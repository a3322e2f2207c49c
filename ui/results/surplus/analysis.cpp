#include "ui/results/surplus/presentations.h"

#include "core/common/tr.h"
#include "ui/results/surplus/state_space_notes.h"
#include "ui/results/surplus/wording.h"

namespace pesca::surplus {
namespace {

using SharedCache = std::shared_ptr<PosteriorCache>;

StudyResultPointer runFit(const SharedCache& cache, const StudyRequest& request) {
    const auto& scenario = request.scenario.as<Scenario>();
    if (scenario.method == Method::StateSpace)
        return presentedBy(
            [fit = fitStateSpace(scenario, request.job, cache.get())] { return presentFit(fit); });
    return presentedBy(
        [assessment = assess(scenario, request.job)] { return presentFit(assessment); });
}

template <class Fit>
StudyResultPointer withoutBiomass(const Fit& fit, const Caution& cause) {
    return presentedBy([fit, cause] {
        return Presentation{
            .notes = warningsOf(fit),
            .answers = {undeterminedAnswer(fit.scenario, Tr::tr("Biomass"), cause)}};
    });
}

// The equilibrium method knows no biomass, so the dynamic one stands in for it.
template <class Compute, class Present>
auto studyOfBiomass(const SharedCache& cache, double fitsShare, Compute compute, Present present) {
    return [=](const StudyRequest& request) {
        const auto& scenario = request.scenario.as<Scenario>();
        const auto resultOf = [&](const auto& fit) {
            return presentedBy(FittedStock(fit), compute(fit, request.job.part(fitsShare, 1)),
                               present);
        };
        if (scenario.method != Method::StateSpace) {
            const Assessment fit = assessBiomass(scenario, request.job.part(0, fitsShare));
            const std::optional<Caution> cause = whyNoMsy(fit);
            return cause ? withoutBiomass(fit, *cause) : resultOf(fit);
        }
        const StateSpaceFit fit =
            fitStateSpace(scenario, request.job.part(0, fitsShare), cache.get());
        return fit.posterior->converged() ? resultOf(fit)
                                          : withoutBiomass(fit, {CautionKind::NotConverged});
    };
}

StudyResultPointer runComparison(const SharedCache& cache, const StudyRequest& request) {
    const auto& scenario = request.scenario.as<Scenario>();
    return presentedBy(scenario, compareMethods(scenario, request.job, cache.get()),
                       presentComparison);
}

} // namespace

Analysis analysis() {
    const auto cache = std::make_shared<PosteriorCache>();
    const auto status = [](const auto& fit, const Job& job) { return stockStatus(fit, job); };
    const auto peels = [](const auto& fit, const Job& job) { return retrospective(fit, job); };
    const auto projection = [](const auto& fit, const Job& job) { return project(fit, job); };
    return {
        .kind = Scenario::kind,
        .name = Tr::tr("Surplus production"),
        .examples = {{"anchoveta-1960-1971.pesca", Tr::tr("Anchoveta, 1960-1971")},
                     {"stock-simulado.pesca", Tr::tr("A simulated stock, by the dynamic method")},
                     {"stock-con-cruceros.pesca",
                      Tr::tr("A simulated stock with two surveys, by the state-space method")}},
        .studies = {{.id = "fit",
                     .title = Tr::tr("Fit"),
                     .run = std::bind_front(runFit, cache),
                     .description =
                         Tr::tr("The maximum sustainable yield, from catch and effort.")},
                    {.id = "status",
                     .title = Tr::tr("Stock status"),
                     .run = studyOfBiomass(cache, 0.9, status, presentStatus),
                     .description = Tr::tr("Biomass and harvest rate, year by year.")},
                    {.id = "retrospective",
                     .title = Tr::tr("Retrospective"),
                     .run = studyOfBiomass(cache, 0.2, peels, presentRetrospective),
                     .description = Tr::tr("How the fit changes without its last years."),
                     .fieldGroup = "retrospective",
                     .isUnderMore = true},
                    {.id = "projection",
                     .title = Tr::tr("Projection"),
                     .run = studyOfBiomass(cache, 0.9, projection, presentProjection),
                     .description = Tr::tr("The stock under a chosen catch."),
                     .fieldGroup = "projection"},
                    {.id = "comparison",
                     .title = Tr::tr("Methods compared"),
                     .run = std::bind_front(runComparison, cache),
                     .description = Tr::tr("Every model and method on the same data."),
                     .isUnderMore = true}},
        .question = Tr::tr("How much can a stock yield, from its catch and effort?"),
        .keyFields = {"model", "method", "catch_unit", "predator_share"},
        .dataGroup = "data"};
}

} // namespace pesca::surplus
