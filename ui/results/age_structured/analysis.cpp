#include "core/common/tr.h"
#include "ui/results/age_structured/presentations.h"

namespace pesca::age_structured {
namespace {

// A study whose charts fill in as its paths finish.
template <class Result, class Present>
auto fillingIn(Result (*compute)(const Scenario&, const Job&, const Watcher<Result>&),
               Present present) {
    return [compute, present](const StudyRequest& request) {
        const auto& scenario = request.scenario.as<Scenario>();
        Watcher<Result> watch;
        if (request.publish)
            watch = [&](const Result& soFar) {
                request.publish(presentedBy(present, scenario, soFar));
            };
        return presentedBy(present, scenario, compute(scenario, request.job, watch));
    };
}

} // namespace

Analysis analysis() {
    return {
        .kind = Scenario::kind,
        .name = Tr::tr("Age-structured harvest"),
        .examples = {{"caballa-atlantico.pesca", Tr::tr("North-east Atlantic mackerel")},
                     {"caballa-historia.pesca", Tr::tr("Mackerel: history against the optimum")}},
        .studies =
            {{.id = "optimum",
              .title = Tr::tr("Optimum"),
              .run = fillingIn(comparePlans, presentOptimum),
              .description = Tr::tr("The fishing mortality of each year that maximises net present "
                                    "value, beside the best constant F, F0.1 and F40%.")},
             {.id = "combinations",
              .title = Tr::tr("Combinations"),
              .run = studyOf(optimizeCombinations, presentCombinations),
              .description = Tr::tr("The optimum under the eight combinations of price, "
                                    "selectivity and natural mortality."),
              .fieldGroup = "combinations"},
             {.id = "scenarios",
              .title = Tr::tr("Six scenarios"),
              .run = fillingIn(optimizeVariants, presentVariants),
              .onRequest = true,
              .description = Tr::tr("The optimum with steady or stochastic zooplankton, and fixed, "
                                    "Ricker or random recruitment. Four of the six are solved on "
                                    "every random path."),
              .fieldGroup = "scenarios",
              .isUnderMore = true},
             {.id = "constant",
              .title = Tr::tr("Constant F"),
              .run = fillingIn(sweepConstantFishing, presentConstantCurves),
              .description = Tr::tr("Profit and catch when fishing mortality never changes."),
              .fieldGroup = "constant"},
             {.id = "history",
              .title = Tr::tr("History"),
              .run = fillingIn(compareWithHistory, presentHistory),
              .description = Tr::tr("The historical fishing mortality against the optimum, on the "
                                    "same random paths."),
              .isUnderMore = true},
             {.id = "shadow-cost",
              .title = Tr::tr("Shadow cost"),
              .run = fillingIn(shadowCosts, presentShadowCosts),
              .onRequest = true,
              .description = Tr::tr("The value given up by limiting how far fishing mortality may "
                                    "change from year to year."),
              .fieldGroup = "shadow_cost",
              .isUnderMore = true}},
        .question = Tr::tr("How hard should a stock of many ages be fished, year by year?"),
        .keyFields = {"currency", "economy.price_per_kg", "economy.price_per_kg2",
                      "economy.effort_cost_millions", "economy.discount_rate",
                      "constraints.final_spawning_biomass_t"},
        .dataGroup = "stock"};
}

} // namespace pesca::age_structured
