#include "core/tradeoff/parameters.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/fields/about.h"
#include "core/tradeoff/state/state.h"

namespace pesca::tradeoff {

void declare(FieldVisitor& visitor, Economy& economy) {
    visitor.group({.key = "economy",
                   .label = Tr::tr("Economy"),
                   .affects = result::simulated | result::economyFit});
    visitor.number(
        economy.priceInterceptUsdPerT,
        {.key = "price_intercept_usd_per_t",
         .label = Tr::tr("Price with no landings"),
         .symbol = "C1",
         .unit = units::usdPerTonne(),
         .range = {0, 1e9},
         .slider = Range{0, 1000},
         .help = Tr::tr("The price is C1 less C2 times the season's catch, and never below 0.")});
    visitor.number(
        economy.priceSlopeUsdPerT2,
        {.key = "price_slope_usd_per_t2",
         .label = Tr::tr("Fall in price"),
         .symbol = "C2",
         .unit = units::usdPerTonnePerMillionTonnes(),
         .range = {0, 1e6},
         .slider = Range{0, 1e-4},
         .help = Tr::tr("The price is C1 less C2 times the season's catch, and never below 0.")});
    visitor.number(economy.effortCostUsd,
                   {.key = "effort_cost_usd",
                    .label = Tr::tr("Cost of effort"),
                    .symbol = "θ",
                    .unit = units::millionUsd(),
                    .range = {0, 1e15},
                    .slider = Range{0, 5e9},
                    .help = Tr::tr("A season's cost is θ times the fraction harvested.")});
    visitor.number(economy.stockElasticity,
                   {.key = "stock_elasticity",
                    .label = Tr::tr("Effect of the stock on the cost"),
                    .symbol = "b",
                    .range = {0, 1},
                    .slider = Range{0, 1},
                    .optional = true,
                    .help = Tr::tr("At 1, a tonne costs twice as much from half the stock. At 0 it "
                                   "costs the same, as for schools that stay easy to find.")});
    visitor.number(economy.referenceBiomassT,
                   {.key = "reference_biomass_t",
                    .label = Tr::tr("Biomass at which θ holds"),
                    .unit = units::millionTonnes(),
                    .range = positiveUpTo(mostTonnes),
                    .help = Tr::tr("Adults and juveniles. It is needed where b is below 1.")});
    visitor.number(economy.discountFactor,
                   {.key = "discount_factor",
                    .label = Tr::tr("Discount factor per season"),
                    .symbol = "δ",
                    .range = positiveUpTo(1),
                    .optional = true,
                    .help = Tr::tr("The profit of season t is multiplied by δ to the power t. With "
                                   "1, nothing is discounted."),
                    .affects = result::longRun});
}

void declare(FieldVisitor& visitor, Objective& objective) {
    visitor.group({.key = "objective",
                   .label = Tr::tr("Objective"),
                   .affects = result::longRun & ~(result::shock | result::choice)});
    visitor.number(objective.biomassWeight,
                   {.key = "biomass_weight",
                    .label = Tr::tr("Weight of biomass"),
                    .symbol = "β",
                    .range = {0, 1},
                    .slider = Range{0, 1},
                    .optional = true,
                    .help = Tr::tr("With 0 only profit counts, and with 1 only biomass."),
                    .affects = ~result::frontier});
    visitor.number(
        objective.biomassValueUsdPerT,
        {.key = "biomass_value_usd_per_t",
         .label = Tr::tr("Value of biomass"),
         .unit = units::usdPerTonne(),
         .range = {0, 1e9},
         .help = Tr::tr("Puts biomass on the scale of profit. If not set, it is the best "
                        "undiscounted constant-effort profit over the unfished biomass."),
         .whenEmpty = Tr::tr("automatic"),
         .affects = ~result::frontier});
    visitor.number(
        objective.catchVariabilityWeightUsd,
        {.key = "catch_variability_weight_usd",
         .label = Tr::tr("Weight of a steady catch"),
         .unit = units::millionUsd(),
         .range = {0, 1e15},
         .optional = true,
         .help =
             Tr::tr("The objective loses this amount times the variability of the yearly catch."),
         .affects = ~result::frontier});
    visitor.number(
        objective.biomassVariabilityWeightUsd,
        {.key = "biomass_variability_weight_usd",
         .label = Tr::tr("Weight of a steady biomass"),
         .unit = units::millionUsd(),
         .range = {0, 1e15},
         .optional = true,
         .help =
             Tr::tr("The objective loses this amount times the variability of the adult biomass."),
         .affects = ~result::frontier});
    visitor.choice(
        objective.biomassMeasure,
        {{"tonnes", Tr::tr("Tonnes")}, {"share", Tr::tr("Share of the unfished stock")}},
        {.key = "biomass_measure",
         .label = Tr::tr("Measure of biomass"),
         .optional = true,
         .help = Tr::tr("What the frontier and the objective set against profit. Under a fit, a "
                        "mean in tonnes mostly speaks for the curve with the larger stock.")});
}

void declare(FieldVisitor& visitor, ReferencePoints& points, bool aRuleReadsTarget) {
    visitor.group({.key = "reference_points",
                   .label = Tr::tr("Reference points"),
                   .affects = result::simulated});
    visitor.number(points.limitBiomassT,
                   {.key = "limit_biomass_t",
                    .label = Tr::tr("Limit biomass"),
                    .unit = units::millionTonnes(),
                    .range = {0, mostTonnes},
                    .slider = Range{0, 10e6},
                    .help = Tr::tr("Risk is the chance that the adult biomass is below this.")});
    visitor.number(points.targetBiomassT,
                   {.key = "target_biomass_t",
                    .label = Tr::tr("Target biomass"),
                    .unit = units::millionTonnes(),
                    .range = {0, mostTonnes},
                    .slider = Range{0, 15e6},
                    .help = Tr::tr("The adult biomass that the advice keeps, and at which a stock "
                                   "counts as recovered."),
                    .affects = aRuleReadsTarget ? everyResult : result::ofSea | result::decision});
    visitor.number(points.limitUnfishedShare,
                   {.key = "limit_unfished_share",
                    .label = Tr::tr("Limit, as a share of the unfished stock"),
                    .unit = units::percent(),
                    .range = {0, 1},
                    .optional = true,
                    .help = Tr::tr("The Marine Stewardship Council's standard uses 20%."),
                    .affects = result::ofSea | result::frontier});
}

void declare(FieldVisitor& visitor, Management& management) {
    visitor.group({.key = "management",
                   .label = Tr::tr("Management"),
                   .affects = result::simulated | result::hindcast});
    visitor.numbers(management.surveyCv,
                    {.key = "survey_cv",
                     .label = Tr::tr("Survey error (CV) in seasons 1 and 2"),
                     .range = {0, 3},
                     .help = Tr::tr("The rule sees the stock times a lognormal error of mean 1 and "
                                    "this coefficient of variation. If not set, the season's "
                                    "advice uses 0.15, and simulations take the survey as exact."),
                     .whenEmpty = Tr::tr("%1 in the advice").arg(formatNumber(usualSurveyCv))});
    visitor.number(
        management.surveyBias,
        {.key = "survey_bias",
         .label = Tr::tr("Bias of the survey"),
         .range = positiveUpTo(10),
         .optional = true,
         .help = Tr::tr(
             "At 1.25, surveys overstate the stock by a quarter. No rule corrects for it.")});
    visitor.number(management.secondSurveyFactor,
                   {.key = "second_survey_factor",
                    .label = Tr::tr("Survey factor in season 2"),
                    .range = positiveUpTo(10),
                    .optional = true,
                    .help = Tr::tr("At 0.8, a second season's survey sees a fifth less of the same "
                                   "stock than a first season's. No rule corrects for it.")});
    visitor.numbers(management.quotaUptake,
                    {.key = "quota_uptake",
                     .label = Tr::tr("Share of the quota landed in seasons 1 and 2"),
                     .range = {0, 2},
                     .optional = true,
                     .help = Tr::tr("1 means that the fleet lands exactly its quota.")});
    visitor.number(management.maxQuotaChange,
                   {.key = "max_quota_change",
                    .label = Tr::tr("Largest change of quota"),
                    .unit = units::percent(),
                    .range = {0, 10},
                    .help = Tr::tr("Against the same season a year before. It never blocks a "
                                   "closure or the reopening after one."),
                    .whenEmpty = Tr::tr("no limit")});
    visitor.number(
        management.maxFraction,
        {.key = "max_fraction",
         .label = Tr::tr("Cap on the fraction harvested"),
         .range = {0, 1},
         .help = Tr::tr("The quota never passes this share of the surveyed biomass. If not set, "
                        "the season's advice uses 0.35, and simulations have no cap."),
         .whenEmpty = Tr::tr("%1 in the advice").arg(formatNumber(usualMaxFraction))});
    visitor.number(management.maxRisk,
                   {.key = "max_risk",
                    .label = Tr::tr("Largest accepted risk"),
                    .unit = units::percent(),
                    .range = {0, 1},
                    .help = Tr::tr("The optima, the frontier and the advice keep the risk below "
                                   "the limit biomass within this."),
                    .whenEmpty = Tr::tr("no limit")});
}

void declare(FieldVisitor& visitor, Fleet& fleet) {
    visitor.group({.key = "fleet", .label = Tr::tr("Fleet"), .affects = result::longRun});
    visitor.number(fleet.capacityT, {.key = "capacity_t",
                                     .label = Tr::tr("Most that it can land"),
                                     .unit = units::millionTonnesPerSeason(),
                                     .range = positiveUpTo(mostTonnes),
                                     .help = Tr::tr("A physical limit, whatever the quota."),
                                     .whenEmpty = Tr::tr("no limit")});
    visitor.number(
        fleet.maxFractionCaught,
        {.key = "max_fraction_caught",
         .label = Tr::tr("Largest fraction that it can catch"),
         .range = positiveUpTo(1),
         .help = Tr::tr("Of the true stock, in one season. A physical limit, whatever the quota."),
         .whenEmpty = Tr::tr("no limit")});
}

void declare(FieldVisitor& visitor, DecisionSettings& decision, bool isFitted) {
    visitor.group({.key = "decision",
                   .label = Tr::tr("This season's decision"),
                   .onStudyPage = true,
                   .affects = result::decision});
    visitor.choice(
        decision.start,
        {{"fit", Tr::tr("The fit")}, {"survey", Tr::tr("The survey at face value")}},
        {.key = "start",
         .label = Tr::tr("The stock is taken from"),
         .help = Tr::tr("The fit weighs the last survey against all earlier seasons, and "
                        "simulations start there too. Without a fit it is always the survey."),
         .scope = isFitted ? Scope::Everywhere : Scope::FileOnly,
         .isUnused = !isFitted});
    visitor.number(
        decision.currentQ,
        {.key = "current_q",
         .label = Tr::tr("This season's Q, if known"),
         .range = positiveUpTo(100),
         .help = Tr::tr(
             "1 is normal, and higher is warmer. If not set, each environment draws its own."),
         .whenEmpty = Tr::tr("not known")});
    visitor.number(decision.quotaUptake, {.key = "quota_uptake",
                                          .label = Tr::tr("Share of this quota that is landed"),
                                          .unit = units::percent(),
                                          .range = {0, 2},
                                          .help = Tr::tr("If not set, the share under Management."),
                                          .whenEmpty = Tr::tr("as usual")});
    visitor.number(decision.ownQuotaT, {.key = "own_quota_t",
                                        .label = Tr::tr("Your own quota"),
                                        .unit = units::millionTonnes(),
                                        .range = {0, mostTonnes},
                                        .help = Tr::tr("It is judged beside those of the rules."),
                                        .whenEmpty = Tr::tr("none")});
    visitor.number(decision.lengthQuotaT,
                   {.key = "length_quota_t",
                    .label = Tr::tr("Advice of the survey by length"),
                    .unit = units::millionTonnes(),
                    .range = {0, mostTonnes},
                    .help = Tr::tr("Set when a survey by length becomes this season's."),
                    .scope = Scope::FileOnly});
    visitor.text(decision.lengthAssumptions,
                 {.key = "length_assumptions",
                  .label = Tr::tr("Assumptions of that advice"),
                  .help = Tr::tr("Set when a survey by length becomes this season's."),
                  .scope = Scope::FileOnly,
                  .isUnused = decision.lengthAssumptions.isEmpty()});
}

void declare(FieldVisitor& visitor, Simulation& simulation, bool isRandom) {
    visitor.group({.key = "simulation", .label = Tr::tr("Simulation")});
    visitor.integer(simulation.seasons, {.key = "seasons",
                                         .label = Tr::tr("Seasons"),
                                         .range = {1, limits::timeSteps},
                                         .help = Tr::tr("Two seasons make a year."),
                                         .affects = result::longRun | result::biologyFit});
    visitor.integer(
        simulation.burnIn,
        {.key = "burn_in",
         .label = Tr::tr("Seasons left out of the means"),
         .range = {0, limits::timeSteps},
         .optional = true,
         .help = Tr::tr("The first seasons depend on the starting stock more than on the policy."),
         .affects = result::longRun | result::biologyFit});
    const Results counted =
        result::biologyFit |
        (simulation.replicates > leastDecisionReplicates ? result::simulated : result::longRun);
    visitor.integer(simulation.replicates,
                    {.key = "replicates",
                     .label = Tr::tr("Replicates"),
                     .range = {1, limits::replicates},
                     .optional = true,
                     .help = Tr::tr("The number of random futures. A table environment has at "
                                    "least as many as it has columns."),
                     .affects = isRandom ? counted : 0});
    declareSeed(visitor, simulation.seed, isRandom ? everyResult : ~result::ofRules);
}

} // namespace pesca::tradeoff
