#include "core/age_structured/fields.h"

#include "core/common/tr.h"

namespace pesca::age_structured {
namespace {

void declareEconomy(FieldVisitor& visitor, Economy& economy, const QString& currency) {
    visitor.group({.key = "economy", .label = Tr::tr("Economy"), .startsOpen = true});
    visitor.number(economy.pricePerKg,
                   {.key = "price_per_kg",
                    .label = Tr::tr("Base price"),
                    .unit = {currency + "/kg"},
                    .range = priceRange,
                    .help = Tr::tr("A kilogram sells for the base price, plus the price by weight "
                                   "times the weight of the fish.")});
    visitor.number(economy.pricePerKg2,
                   {.key = "price_per_kg2",
                    .label = Tr::tr("Price by weight"),
                    .unit = {currency + "/kg²"},
                    .range = priceRange,
                    .optional = true,
                    .help = Tr::tr("What the price of a kilogram rises by for each kilogram that "
                                   "the fish weighs. With 0, all sizes sell for the same.")});
    visitor.number(economy.effortCostMillions,
                   {.key = "effort_cost_millions",
                    .label = Tr::tr("Cost of effort"),
                    .symbol = "c",
                    .unit = millionsOf(currency),
                    .range = {0, 1e15},
                    .help = Tr::tr("The cost of a year at a fishing mortality of 1. Cost is "
                                   "proportional to fishing mortality.")});
    visitor.number(economy.discountRate,
                   {.key = "discount_rate",
                    .label = Tr::tr("Yearly discount rate"),
                    .symbol = "r",
                    .unit = units::percent(),
                    .range = {0, 1},
                    .slider = Range{0, 0.2},
                    .help = Tr::tr("The profit of year t is divided by (1 + r) to the power t.")});
}

void declareConstraints(FieldVisitor& visitor, Constraints& constraints) {
    visitor.group({.key = "constraints", .label = Tr::tr("Constraints")});
    visitor.number(constraints.maxFishingMortality,
                   {.key = "max_fishing_mortality",
                    .label = Tr::tr("Highest fishing mortality"),
                    .unit = perYear(),
                    .range = {1e-4, fishingMortalityRange.max},
                    .optional = true,
                    .help = Tr::tr("What the fleet can exert in one year.")});
    visitor.number(constraints.finalSpawningBiomassT,
                   {.key = "final_spawning_biomass_t",
                    .label = Tr::tr("Floor on final spawning biomass"),
                    .unit = units::thousandTonnes(),
                    .range = {0, 1e12},
                    .optional = true,
                    .help = Tr::tr("The least spawning biomass at the start of the last year. It "
                                   "does not protect the years before.")});
    visitor.number(constraints.change.min,
                   {.key = "min_change",
                    .label = Tr::tr("Lowest ratio to the year before"),
                    .range = {0, 1},
                    .help = Tr::tr("With 0.75, fishing mortality falls by at most 25% a year. "
                                   "Leave it empty for no limit."),
                    .whenEmpty = Tr::tr("no limit"),
                    .affects = result::searched});
    visitor.number(constraints.change.max,
                   {.key = "max_change",
                    .label = Tr::tr("Highest ratio to the year before"),
                    .range = {1, 100},
                    .help = Tr::tr("With 1.25, fishing mortality rises by at most 25% a year. "
                                   "Leave it empty for no limit."),
                    .whenEmpty = Tr::tr("no limit"),
                    .affects = result::searched});
}

void declareSimulation(FieldVisitor& visitor, Simulation& simulation, bool isRandom) {
    visitor.group({.key = "simulation", .label = Tr::tr("Simulation")});
    constexpr Range yearRange{1, limits::timeSteps};
    const bool newYears = visitor.integer(
        simulation.years, {.key = "years",
                           .label = Tr::tr("Years"),
                           .symbol = "T",
                           .range = yearRange,
                           .help = Tr::tr("Profit after the last year counts for nothing.")});
    if (newYears && visitor.isEditing()) {
        if (simulation.lastMeanYear() > simulation.years)
            simulation.meanToYear.reset();
        if (simulation.firstMeanYear() > simulation.years)
            simulation.meanFromYear.reset();
    }
    visitor.integer(
        simulation.startYear,
        {.key = "start_year",
         .label = Tr::tr("Start year"),
         .range = {1, 9999},
         .help = Tr::tr("With it, results show calendar years. It changes no figure.")});
    const QString meansHelp = Tr::tr("Counted from 1. Means may leave out the first and last "
                                     "years, in which the stock adjusts. Empty leaves none out.");
    visitor.integer(simulation.meanFromYear, {.key = "mean_from_year",
                                              .label = Tr::tr("Means from year"),
                                              .range = yearRange,
                                              .help = meansHelp,
                                              .whenEmpty = Tr::tr("the first")});
    visitor.integer(simulation.meanToYear, {.key = "mean_to_year",
                                            .label = Tr::tr("Means to year"),
                                            .range = yearRange,
                                            .help = meansHelp,
                                            .whenEmpty = Tr::tr("the last")});
    visitor.integer(simulation.replicates,
                    {.key = "replicates",
                     .label = Tr::tr("Random paths"),
                     .range = {1, limits::replicates},
                     .optional = true,
                     .help = Tr::tr("How many futures are drawn. Without randomness there is one, "
                                    "whatever this says."),
                     .affects = result::ofNoise(isRandom)});
    declareSeed(visitor, simulation.seed, result::ofNoise(isRandom));
    visitor.integer(simulation.searchPatience,
                    {.key = "search_patience",
                     .label = Tr::tr("Patience of the search"),
                     .range = {0, 1000},
                     .optional = true,
                     .help = Tr::tr("The search ends after this many starting plans in a row find "
                                    "nothing better. More is slower, and surer to find the best "
                                    "of the local optima."),
                     .affects = result::searched});
}

} // namespace

void declareFishery(FieldVisitor& visitor, Scenario& scenario) {
    declareEconomy(visitor, scenario.economy, scenario.currency);

    visitor.group({.label = Tr::tr("Currency")});
    visitor.text(
        scenario.currency,
        {.key = "currency",
         .label = Tr::tr("Currency"),
         .optional = true,
         .help = Tr::tr("The name shown with prices and values. Changing it converts nothing."),
         .unitOf = {"economy.price", "economy.effort_cost"}});
    declareConstraints(visitor, scenario.constraints);
    declareSimulation(visitor, scenario.simulation, scenario.isRandom());
}

} // namespace pesca::age_structured
