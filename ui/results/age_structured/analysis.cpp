
#include "core/common/tr.h"
#include "ui/results/age_structured/presentations.h"

namespace pesca::age_structured {
namespace {

template <class Result>
using Present = Presentation (*)(const Scenario&, const Result&);

// A study whose charts fill in as its paths finish.
template <class Result>
auto fillingIn(Result (*compute)(const Scenario&, const Job&, const Watcher<Result>&),
               Present<Result> present) {
    return [compute, present](const StudyRequest& request) {
        Watcher<Result> watch;
        if (request.publish)
            watch = [&](const Result& soFar) {
                request.publish(presentedBy(request.scenario.as<Scenario>(), soFar, present));
            };
        return presentedBy(request.scenario.as<Scenario>(),
                           compute(request.scenario.as<Scenario>(), request.job, watch), present);
    };
}

Harvest requiredOptimum(const Scenario& scenario, const Job& job, const Watcher<Harvest>& watch) {
    Harvest harvest = optimalHarvest(scenario, job, watch);
    requireResult(scenario, harvest);
    return harvest;
}

StudyResultPointer runCombinations(const StudyRequest& request) {
    return presentedBy(request.scenario.as<Scenario>(),
                       optimizeCombinations(request.scenario.as<Scenario>(), request.job),
                       presentCombinations);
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
              .run = fillingIn(requiredOptimum, presentOptimum),
              .description =
                  Tr::tr("The fishing mortality of each year that maximises net present value.")},
             {.id = "combinations",
              .title = Tr::tr("Combinations"),
              .run = runCombinations,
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
