#include "core/viability/scenario.h"

#include "core/common/tr.h"

namespace pesca::viability {
namespace {

constexpr Range anyTonnes{0, mostTonnes};

void declareStock(FieldVisitor& visitor, Scenario& scenario, Species species) {
    const bool isPrey = species == Species::Prey;
    Fishery& fishery = scenario.fishery;
    visitor.text(scenario.names[species], {.key = "name",
                                           .label = Tr::tr("Species"),
                                           .optional = true,
                                           .help = Tr::tr("The name that charts and tables use.")});
    visitor.number(
        fishery.minBiomass[species],
        {.key = "min_biomass_t",
         .label = Tr::tr("Minimal biomass"),
         .unit = biomassUnit(species),
         .range = anyTonnes,
         .slider = Range{0, isPrey ? 30e6 : 900e3},
         .help = Tr::tr("The biomass must be at least this at the start of every year.")});
    visitor.number(fishery.minCatch[species],
                   {.key = "min_catch_t",
                    .label = Tr::tr("Minimal catch"),
                    .unit = catchUnit(species),
                    .range = anyTonnes,
                    .slider = Range{0, isPrey ? 9e6 : 400e3},
                    .help = Tr::tr("The catch must be at least this in every year.")});
    visitor.number(scenario.current[species],
                   {.key = "biomass_t",
                    .label = Tr::tr("Current biomass"),
                    .symbol = isPrey ? "y" : "z",
                    .unit = biomassUnit(species),
                    .range = anyTonnes,
                    .help = Tr::tr("The state from which quotas and risk are judged.")});
    visitor.number(fishery.maxEffort[species],
                   {.key = "max_effort",
                    .label = Tr::tr("Cap on effort"),
                    .range = {0, 100},
                    .help = Tr::tr("Effort is the year's catch divided by the biomass at its "
                                   "start, and may exceed 1. If not set, it has no limit."),
                    .whenEmpty = Tr::tr("no limit")});
}

void declareSpecies(FieldVisitor& visitor, Scenario& scenario) {
    Parameters& model = scenario.fishery.model;
    visitor.group({.key = "prey", .label = Tr::tr("Prey"), .startsOpen = true});
    declareStock(visitor, scenario, Species::Prey);
    visitor.number(model.preyGrowth,
                   {.key = "growth_factor",
                    .label = Tr::tr("Growth factor"),
                    .symbol = "R",
                    .range = positiveUpTo(mostGrowthFactor),
                    .help = Tr::tr("What a small stock is multiplied by in a year, without "
                                   "predators or fishing.")});
    visitor.number(model.kappaT,
                   {.key = "kappa_t",
                    .label = Tr::tr("Crowding limit"),
                    .symbol = "κ",
                    .unit = units::millionTonnes(),
                    .range = {1, mostTonnes},
                    .help = Tr::tr("The biomass that would leave nothing for the next year. The "
                                   "carrying capacity is K = κ·(R − 1)/R.")});
    visitor.number(model.predationPerT,
                   {.key = "predation_per_t",
                    .label = Tr::tr("Predation"),
                    .symbol = "α",
                    .unit = units::perMillionTonnes(),
                    .range = {0, 1},
                    .help = Tr::tr("How much the prey's growth factor falls with the biomass of "
                                   "the predator.")});

    visitor.group({.key = "predator", .label = Tr::tr("Predator"), .startsOpen = true});
    declareStock(visitor, scenario, Species::Predator);
    visitor.number(
        model.predatorGrowth,
        {.key = "growth_factor",
         .label = Tr::tr("Growth factor"),
         .symbol = "L",
         .range = {0, mostGrowthFactor},
         .help = Tr::tr("What the stock is multiplied by in a year, without prey or fishing.")});
    visitor.number(model.conversionPerT,
                   {.key = "conversion_per_t",
                    .label = Tr::tr("Gain from prey"),
                    .symbol = "β",
                    .unit = units::perMillionTonnes(),
                    .range = {0, 1},
                    .help = Tr::tr("How much the predator's growth factor rises with the biomass "
                                   "of the prey.")});
}

void declareQuota(FieldVisitor& visitor, Quota& quota) {
    visitor.text(quota.name, {.key = "name",
                              .label = Tr::tr("Name"),
                              .help = Tr::tr("The name that charts and tables use.")});
    const auto catches = [&](Species species, const char* key, const QString& label) {
        visitor.number(quota.catches[species],
                       {.key = key,
                        .label = label,
                        .unit = catchUnit(species),
                        .range = anyTonnes,
                        .help = Tr::tr("It is judged as a catch to be reached in every year.")});
    };
    catches(Species::Prey, "prey_t", Tr::tr("Prey quota"));
    catches(Species::Predator, "predator_t", Tr::tr("Predator quota"));
}

void declareStudyOptions(FieldVisitor& visitor, Scenario& scenario) {
    visitor.group({.key = "grid", .label = Tr::tr("Grid")});
    visitor.integer(scenario.grid.cells,
                    {.key = "cells",
                     .label = Tr::tr("Cells along each axis"),
                     .range = {100, 1000},
                     .optional = true,
                     .help = Tr::tr("More cells place the kernel's edge better, and take longer. "
                                    "The risk map uses half as many.")});
    visitor.flag(scenario.grid.always,
                 {.key = "always",
                  .label = Tr::tr("Always use the grid"),
                  .help = Tr::tr("Otherwise it is used only where the formula does not apply."),
                  // Under a cap on effort it never does.
                  .scope = scenario.fishery.capsEffort() ? Scope::FileOnly : Scope::Everywhere});

    visitor.group({.key = "trajectory", .label = Tr::tr("State to examine"), .onStudyPage = true});
    const auto start = [&](Species species, const char* key, const QString& label) {
        visitor.number(scenario.trajectory.start[species],
                       {.key = key,
                        .label = label,
                        .unit = biomassUnit(species),
                        .range = anyTonnes,
                        .help = Tr::tr("The state to examine, which a click on the chart also "
                                       "sets. If not set, it is the current biomass."),
                        .whenEmpty = Tr::tr("the current one")});
    };
    start(Species::Prey, "prey_biomass_t", Tr::tr("Prey to examine"));
    start(Species::Predator, "predator_biomass_t", Tr::tr("Predator to examine"));
    visitor.integer(scenario.trajectory.years,
                    {.key = "years",
                     .label = Tr::tr("Years of trajectory"),
                     .range = {1, limits::timeSteps},
                     .help = Tr::tr("How many years are drawn. Viability itself is for ever.")});

    visitor.group(
        {.key = "fit", .label = Tr::tr("Fit"), .onStudyPage = true, .affects = result::fit});
    visitor.integer(scenario.fit.resamples,
                    {.key = "resamples",
                     .label = Tr::tr("Bootstrap resamples"),
                     .range = {100, 100'000},
                     .help = Tr::tr("How many times the errors are drawn again and the model is "
                                    "refitted, to find the intervals.")});
    declareSeed(visitor, scenario.fit.seed);

    visitor.group(
        {.key = "risk", .label = Tr::tr("Risk"), .onStudyPage = true, .affects = result::risk});
    visitor.integer(scenario.risk.years,
                    {.key = "years",
                     .label = Tr::tr("Years to keep the thresholds"),
                     .range = {1, limits::timeSteps},
                     .slider = Range{1, 100},
                     .help = Tr::tr("The years of catch. The biomasses are checked at the start "
                                    "of each, and after the last.")});
    const auto noise = [&](Species species, const char* key, const QString& label) {
        visitor.number(scenario.risk.sigma[species],
                       {.key = key,
                        .label = label,
                        .symbol = "σ",
                        .range = {0, 2},
                        .slider = Range{0, 1},
                        .help = Tr::tr("The standard deviation of the log of next year's biomass. "
                                       "0.2 is about 20%. If not set, it is the model's error on "
                                       "the observed years, or 0.2 where there are none."),
                        .whenEmpty = Tr::tr("as observed")});
    };
    noise(Species::Prey, "prey_sigma", Tr::tr("Prey noise"));
    noise(Species::Predator, "predator_sigma", Tr::tr("Predator noise"));
}

} // namespace

void declareObservations(FieldVisitor& visitor, Observations& data) {
    constexpr Range rows{0, limits::timeSteps};
    const auto biomass = [&](Species species, const char* key, const QString& label) {
        visitor.series(data.biomass[species],
                       {.key = key,
                        .label = label,
                        .unit = units::thousandTonnes(),
                        .range = positiveUpTo(mostTonnes),
                        .optional = true,
                        .help = Tr::tr("At the start of the year. It may be missing."),
                        .length = rows});
    };
    const auto catches = [&](Species species, const char* key, const QString& label) {
        visitor.series(data.catches[species],
                       {.key = key,
                        .label = label,
                        .unit = units::thousandTonnes(),
                        .range = anyTonnes,
                        .optional = true,
                        .help = Tr::tr("During the year. It may be missing, and it may pass the "
                                       "biomass at the start."),
                        .length = rows});
    };
    visitor.numbers(data.years, {.key = "year",
                                 .label = Tr::tr("Year"),
                                 .range = {0, 9999},
                                 .optional = true,
                                 .help = Tr::tr("In increasing order. Years may be skipped."),
                                 .length = rows});
    biomass(Species::Prey, "prey_biomass_t", Tr::tr("Prey biomass"));
    catches(Species::Prey, "prey_catch_t", Tr::tr("Prey catch"));
    biomass(Species::Predator, "predator_biomass_t", Tr::tr("Predator biomass"));
    catches(Species::Predator, "predator_catch_t", Tr::tr("Predator catch"));
}

void declareFields(FieldVisitor& visitor, Scenario& scenario) {
    declareSpecies(visitor, scenario);

    visitor.group({.key = "data", .label = Tr::tr("Observed years"), .columns = true});
    declareObservations(visitor, scenario.data);
    visitor.list(scenario.quotas, {.key = "quota", .label = Tr::tr("Quotas to judge")},
                 [&](Quota& quota) { declareQuota(visitor, quota); });
    declareStudyOptions(visitor, scenario);
}

} // namespace pesca::viability
