#include "core/age_structured/fields.h"

#include "core/common/tr.h"

namespace pesca::age_structured {
namespace {

void declareCombinations(FieldVisitor& visitor, CombinationOptions& options,
                         const QString& currency) {
    visitor.group({.key = "combinations",
                   .label = Tr::tr("Combinations"),
                   .onStudyPage = true,
                   .affects = result::combinations});
    const auto automatic = [&](std::optional<double>& value, const char* key, const QString& label,
                               const Unit& unit, const Range& range, const QString& help) {
        visitor.number(value, {.key = key,
                               .label = label,
                               .unit = unit,
                               .range = range,
                               .help = help,
                               .whenEmpty = Tr::tr("automatic")});
    };
    automatic(
        options.constantPricePerKg, "constant_price_per_kg", Tr::tr("Constant price"),
        {currency + "/kg"}, priceRange,
        Tr::tr(
            "If not set, the scenario's mean price for the fish that the gear selects in year 1."));
    automatic(options.pricePerKg2, "price_per_kg2", Tr::tr("Price by weight"), {currency + "/kg²"},
              priceRange,
              Tr::tr("If not set, the scenario's own or, if its price is constant, the one that "
                     "gives the same mean price in year 1."));
    visitor.integer(options.knifeEdgeAge,
                    {.key = "knife_edge_age",
                     .label = Tr::tr("Knife-edge age"),
                     .range = {0, mostAges - 1},
                     .help = Tr::tr("Knife-edge selectivity takes this age and all older ones in "
                                    "full, and no younger fish.")});
    automatic(options.constantMortality, "constant_mortality", Tr::tr("Constant natural mortality"),
              perYear(), naturalMortalityRange,
              Tr::tr("If not set, the mean of the scenario's ages."));
    const QString lineHelp =
        Tr::tr("Mortality by age runs in a straight line from the first age to the last. If "
               "neither is set, it is the scenario's own or, if that is constant, from twice it "
               "to half of it.");
    automatic(options.youngestMortality, "youngest_mortality", Tr::tr("Mortality of the first age"),
              perYear(), naturalMortalityRange, lineHelp);
    automatic(options.oldestMortality, "oldest_mortality", Tr::tr("Mortality of the last age"),
              perYear(), naturalMortalityRange, lineHelp);
}

} // namespace

void declareStudyOptions(FieldVisitor& visitor, Scenario& scenario) {
    declareCombinations(visitor, scenario.combinations, scenario.currency);

    visitor.group({.key = "scenarios",
                   .label = Tr::tr("Six scenarios"),
                   .onStudyPage = true,
                   .affects = result::ofVariants});
    visitor.number(
        scenario.stochasticVolatility,
        {.key = "volatility",
         .label = Tr::tr("Volatility of SF, SC and SR"),
         .range = positiveUpTo(100),
         .help = Tr::tr("Used if the scenario's own zooplankton is steady. Otherwise SF, SC and SR "
                        "take the scenario's volatility."),
         .scope = scenario.zooplanktonVolatility > 0 ? Scope::FileOnly : Scope::Everywhere,
         .affects = scenario.zooplanktonVolatility > 0 ? 0 : everyResult});
    declareRecruitmentParameters(visitor, scenario.recruitment, /*amongScenarios=*/true);

    visitor.group({.key = "constant",
                   .label = Tr::tr("Constant F"),
                   .onStudyPage = true,
                   .affects = result::constant});
    visitor.number(
        scenario.highestConstantMortality,
        {.key = "up_to_fishing_mortality",
         .label = Tr::tr("Fishing mortality up to"),
         .unit = perYear(),
         .range = {1e-4, fishingMortalityRange.max},
         .help = Tr::tr("Where the curves end. If not set, at a few times the most profitable."),
         .whenEmpty = Tr::tr("automatic")});

    visitor.group({.key = "history",
                   .label = Tr::tr("Historical fishing"),
                   .columns = true,
                   .rowName = Tr::tr("Year"),
                   .affects = result::history});
    visitor.numbers(
        scenario.historicalMortality,
        {.key = "fishing_mortality",
         .label = Tr::tr("Fishing mortality"),
         .symbol = "F",
         .range = fishingMortalityRange,
         .optional = true,
         .help = Tr::tr(
             "One value for each year from year 1. The last one holds for any years that remain."),
         .length = {0, limits::timeSteps}});

    visitor.group({.key = "shadow_cost",
                   .label = Tr::tr("Shadow cost"),
                   .onStudyPage = true,
                   .affects = result::shadowCost});
    visitor.numbers(scenario.yearlyChanges,
                    {.key = "yearly_changes",
                     .label = Tr::tr("Limits on yearly change"),
                     .unit = units::percent(),
                     .range = {.min = 0, .max = 1, .excludesMax = true},
                     .help = Tr::tr("How far fishing mortality may rise or fall from one year to "
                                    "the next. The scenario's own limits are added."),
                     .length = {1, 10}});
}

} // namespace pesca::age_structured
