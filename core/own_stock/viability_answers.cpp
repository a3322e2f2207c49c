#include "core/common/errors.h"
#include "core/common/tr.h"
#include "core/own_stock/answers.h"
#include "core/viability/fit.h"

namespace pesca::own_stock {
namespace {

using viability::Species;

QString keyOf(Species species) {
    return species == Species::Prey ? "prey" : "predator";
}

void askOfSpecies(FieldVisitor& visitor, ViabilityAnswers& answers, Species species) {
    const FieldGroup own = describeFields(viability::Scenario());
    visitor.text(answers.names[species],
                 {.key = "name", .label = Tr::tr("Species"), .scope = Scope::WindowOnly});
    FieldSpec present = questionFrom(own, keyOf(species) + ".biomass_t");
    present.range.min = 1;
    ask(visitor, answers.presentT[species], present);
    ask(visitor, answers.minBiomassT[species],
        questionFrom(own, keyOf(species) + ".min_biomass_t"));
    ask(visitor, answers.minCatchT[species], questionFrom(own, keyOf(species) + ".min_catch_t"));
}

void askOfBoth(FieldVisitor& visitor, ViabilityAnswers& answers) {
    visitor.choice(answers.basis,
                   {{"table", Tr::tr("A fit to the observed years")},
                    {"answers", Tr::tr("Five answers, without a table")}},
                   {.key = "basis", .label = Tr::tr("It comes from"), .scope = Scope::WindowOnly});
    if (answers.basis == ViabilityAnswers::Basis::Table)
        return;
    ask(visitor, answers.preyCapacityT,
        {.key = "capacity_t",
         .label = Tr::tr("Prey without fishing or this predator"),
         .unit = biomassUnit(Species::Prey),
         .range = {1, viability::mostTonnes}});
    ask(visitor, answers.preyGrowthPerYear,
        {.key = "growth_per_year",
         .label = Tr::tr("Prey's intrinsic rate of growth"),
         .symbol = "r",
         .unit = ratePerYear(),
         .range = {0.01, 3},
         .help = Tr::tr("As in a surplus production model.")});
    ask(visitor, answers.ration,
        {.key = "ration",
         .label = Tr::tr("Prey that a tonne of predator eats"),
         .unit = {Tr::tr("t per year")},
         .range = {0, 100},
         .help = Tr::tr("At the current biomasses.")});
    ask(visitor, answers.mortalityPerYear,
        {.key = "mortality_per_year",
         .label = Tr::tr("Predator's natural mortality"),
         .symbol = "M",
         .unit = ratePerYear(),
         .range = {0.01, 50}});
    ask(visitor, answers.sustainedCatchT,
        {.key = "sustained_catch_t",
         .label = Tr::tr("Catch that keeps the predator steady"),
         .unit = catchUnit(Species::Predator),
         .range = {0, viability::mostTonnes},
         .help = Tr::tr("At the current biomasses.")});
}

viability::Parameters answeredModel(const ViabilityAnswers& answers, viability::Tonnes now) {
    const double growth = 1 + answers.preyGrowthPerYear.value();
    const double survival = std::exp(-answers.mortalityPerYear.value());
    return {growth, answers.preyCapacityT.value() * growth / (growth - 1),
            answers.ration.value() / now.prey, survival,
            (1 + answers.sustainedCatchT.value() / now.predator - survival) / now.prey};
}

viability::Scenario fittedToItsYears(viability::Scenario scenario, const Job& job) {
    // The search starts from a prey at rest, and no interaction.
    scenario.fishery.model = {2, 2 * scenario.current.prey, 0, 1, 0};
    viability::Scenario quick = scenario;
    quick.fit.resamples = 100; // the intervals are not kept
    const viability::Fit fit = fitParameters(quick, job);
    if (!fit.converged || !fit.isDetermined())
        throw InputError(Tr::tr("The observed years do not determine the model. Check the table, "
                                "or give the five answers in its place."),
                         {"model.basis"});
    return withFit(std::move(scenario), fit);
}

} // namespace

void declareFields(FieldVisitor& visitor, ViabilityAnswers& answers) {
    for (const Species species : viability::bothSpecies) {
        visitor.group({.key = keyOf(species), .label = viability::Scenario().nameOf(species)});
        askOfSpecies(visitor, answers, species);
    }
    visitor.group({.key = "model", .label = Tr::tr("Model")});
    askOfBoth(visitor, answers);
    visitor.group({.key = "data", .label = Tr::tr("Observed years"), .columns = true});
    declareObservations(visitor, answers.data);
}

void checkRules(const ViabilityAnswers& answers) {
    checkRules(viability::Scenario{.data = answers.data});
}

std::vector<Problem> findUnitSlips(const ViabilityAnswers& answers) {
    SlipList slips(answers);
    const auto usualCatchT = [&](Species species) {
        const Answer present = answers.presentT[species];
        return present ? Answer(*present / 10) : present;
    };
    for (const Species species : viability::bothSpecies) {
        slips.expectBiomass(keyOf(species) + ".biomass_t");
        slips.expectBiomass(keyOf(species) + ".min_biomass_t", answers.presentT[species]);
        slips.expectBiomass(keyOf(species) + ".min_catch_t", usualCatchT(species));
    }
    if (answers.basis == ViabilityAnswers::Basis::Answers) {
        slips.expectBiomass("model.capacity_t", answers.presentT.prey);
        slips.expectBiomass("model.sustained_catch_t", usualCatchT(Species::Predator));
        slips.expectMortality("model.mortality_per_year");
    }
    return slips.found;
}

viability::Scenario derive(const ViabilityAnswers& answers, const Job& job) {
    viability::Scenario scenario{
        .about = answers.about, .names = answers.names, .data = answers.data};
    for (const Species species : viability::bothSpecies) {
        scenario.current[species] = answers.presentT[species].value();
        scenario.fishery.minBiomass[species] = answers.minBiomassT[species].value();
        scenario.fishery.minCatch[species] = answers.minCatchT[species].value();
    }
    if (answers.basis == ViabilityAnswers::Basis::Table)
        return fittedToItsYears(std::move(scenario), job);
    scenario.fishery.model = answeredModel(answers, scenario.current);
    scenario.about.illustrative = true;
    scenario.about.notes = Tr::tr("Also assumed: the predator grows on this prey alone; without "
                                  "observed years, each biomass varies by about 20% a year.");
    return scenario;
}

} // namespace pesca::own_stock
