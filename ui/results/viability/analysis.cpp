#include "ui/results/viability/presentations.h"

#include "core/common/tr.h"

namespace pesca::viability {
namespace {

// A series too short to fit can still be compared with the scenario's parameters.
StudyResultPointer runFit(const StudyRequest& request) {
    const auto& scenario = request.scenario.as<Scenario>();
    if (whyNotFittable(scenario))
        return presentedBy(presentWithoutFit, scenario);
    return std::make_shared<FitResult>(presentFit, scenario, fitParameters(scenario, request.job));
}

Answer keyFigures(const StudyRequest& request, const QString& /*rule*/) {
    Answer answer = studyOf(assess, presentKernel)(request)->present().answers.front();
    const Answer quotas = studyOf(assessQuotas, presentQuotas)(request)->present().answers.front();
    answer.figures.insert(answer.figures.end(), quotas.figures.begin(), quotas.figures.end());
    return answer;
}

} // namespace

Analysis analysis() {
    return {
        .kind = Scenario::kind,
        .name = Tr::tr("Viability"),
        .examples = {{"anchoveta-merluza.pesca", Tr::tr("Anchoveta and hake")}},
        .studies =
            {{.id = "kernel",
              .title = Tr::tr("Kernel"),
              .run = studyOf(assess, presentKernel),
              .description = Tr::tr("The states from which both biomasses and both catches can be "
                                    "kept above their thresholds for ever."),
              .fieldGroup = "trajectory"},
             {.id = "quotas",
              .title = Tr::tr("Quotas"),
              .run = studyOf(assessQuotas, presentQuotas),
              .description = Tr::tr("The largest catches that can be kept up, and a verdict on "
                                    "each quota.")},
             {.id = "fit",
              .title = Tr::tr("Fit"),
              .run = runFit,
              .description = Tr::tr("The model against the observed years, and how well they "
                                    "determine its parameters."),
              .fieldGroup = "fit"},
             {.id = "risk",
              .title = Tr::tr("Risk"),
              .run = studyOf(assessRisk, presentRisk),
              .description = Tr::tr("The probability of keeping the thresholds when growth is "
                                    "random."),
              .fieldGroup = "risk",
              .isUnderMore = true}},
        .question =
            Tr::tr("Can a prey and its predator both be fished without putting either at risk?"),
        .keyFields = {"prey.name", "predator.name", "prey.biomass_t", "predator.biomass_t",
                      "prey.min_biomass_t", "predator.min_biomass_t", "prey.min_catch_t",
                      "predator.min_catch_t"},
        .dataGroup = "data",
        .keyFigures = keyFigures};
}

} // namespace pesca::viability
