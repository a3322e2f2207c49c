#include "core/tradeoff/parameters.h"

#include "core/common/tr.h"

namespace pesca::tradeoff {

void declare(FieldVisitor& visitor, Stock& stock, bool isFitted) {
    visitor.group({.key = "stock",
                   .label = isFitted ? Tr::tr("Last survey") : Tr::tr("Stock at the start"),
                   .help = isFitted ? Tr::tr("It counts only where the decision takes the survey "
                                             "at face value. All else starts from the fit.")
                                    : QString(),
                   .startsOpen = !isFitted});
    const bool hasAdults = stock.adultNumber > 0 && stock.adultBiomassT > 0;
    const Stock weighed = hasAdults ? stock : Stock();
    double weightG = weighed.adultBiomassT / weighed.adultNumber / tonnesPerGram;
    const bool newBiomass = visitor.number(
        stock.adultBiomassT,
        {.key = "adult_biomass_t",
         .label = Tr::tr("Adult biomass"),
         .symbol = "B",
         .unit = units::millionTonnes(),
         .range = {0, mostTonnes},
         .slider = Range{0, 20e6},
         .help =
             Tr::tr("Fish of 12 months and older, which spawn, as the last survey found them.")});
    visitor.number(
        stock.adultNumber,
        {.key = "adult_number",
         .label = Tr::tr("Number of adults"),
         .symbol = "N",
         .range = {0, 1e21},
         .help = Tr::tr("In the window it follows the adult biomass and the mean adult weight."),
         .scope = Scope::FileOnly,
         .setThrough = "stock.adult_weight_g"});
    const bool newWeight = visitor.number(
        weightG, {.key = "adult_weight_g",
                  .label = Tr::tr("Mean adult weight"),
                  .unit = units::grams(),
                  .range = {0.001, 1e6},
                  .help = Tr::tr("With the adult biomass, it gives the number of adults, N."),
                  .scope = Scope::WindowOnly});
    if (visitor.isEditing() && (newBiomass || newWeight))
        stock.adultNumber = stock.adultBiomassT / (weightG * tonnesPerGram);
    visitor.number(
        stock.juvenileBiomassT,
        {.key = "juvenile_biomass_t",
         .label = Tr::tr("Juvenile biomass"),
         .symbol = "J",
         .unit = units::millionTonnes(),
         .range = {0, mostTonnes},
         .help = Tr::tr("Fish of 6 to 12 months. They are fished, but do not spawn yet.")});
    visitor.integer(stock.firstSeason,
                    {.key = "first_season",
                     .label = Tr::tr("Season (1 or 2)"),
                     .range = {1, 2},
                     .optional = true,
                     .help = Tr::tr("1 is January to June, and 2 is July to December.")});
    visitor.integer(stock.startYear, {.key = "start_year",
                                      .label = Tr::tr("Year"),
                                      .range = {1, 9999},
                                      .help = Tr::tr("With it, seasons read 2027-I and 2027-II."),
                                      .affects = result::indicators | result::decision});
}

void declare(FieldVisitor& visitor, Growth& growth) {
    visitor.group({.key = "growth", .label = Tr::tr("Growth")});
    visitor.number(growth.juvenileWeightG,
                   {.key = "juvenile_weight_g",
                    .label = Tr::tr("Juvenile weight"),
                    .symbol = "w",
                    .unit = units::grams(),
                    .range = {0.001, 1e6},
                    .slider = Range{1, 20},
                    .help = Tr::tr("The mean weight of a fish of 6 to 12 months.")});
    visitor.number(growth.fordAlphaG,
                   {.key = "ford_alpha_g",
                    .label = Tr::tr("Ford intercept"),
                    .symbol = "α",
                    .unit = units::grams(),
                    .range = {0, 1e6},
                    .slider = Range{0, 25},
                    .help = Tr::tr("Next season's weight is α plus ρ times this season's.")});
    visitor.number(growth.fordRho,
                   {.key = "ford_rho",
                    .label = Tr::tr("Ford slope"),
                    .symbol = "ρ",
                    .range = {0, 2},
                    .slider = Range{0, 1},
                    .help = Tr::tr("Next season's weight is α plus ρ times this season's.")});
    visitor.number(growth.alphaSensitivity,
                   {.key = "alpha_sensitivity",
                    .label = Tr::tr("Sensitivity of α to the environment"),
                    .range = {-10, 10},
                    .slider = Range{0, 1},
                    .optional = true,
                    .help = Tr::tr("The share of α that is lost for each unit of Q above 1.")});
    visitor.number(growth.rhoSensitivity,
                   {.key = "rho_sensitivity",
                    .label = Tr::tr("Sensitivity of ρ to the environment"),
                    .range = {-10, 10},
                    .slider = Range{0, 0.5},
                    .optional = true,
                    .help = Tr::tr("The share of ρ that is lost for each unit of Q above 1.")});
}

void declare(FieldVisitor& visitor, Mortality& mortality, bool isFitsPrior) {
    visitor.group({.key = "mortality", .label = Tr::tr("Natural mortality"), .startsOpen = true});
    visitor.number(
        mortality.fraction,
        {.key = "fraction",
         .label = Tr::tr("Fraction that dies per season"),
         .symbol = "m",
         .range = {0, 1},
         .slider = Range{0, 0.8},
         .help =
             Tr::tr("From natural causes, when Q is 1. A yearly rate M gives m = 1 − exp(−M/2)."),
         .affects = isFitsPrior ? everyResult : result::ofEstimated});
    visitor.number(mortality.sensitivity,
                   {.key = "sensitivity",
                    .label = Tr::tr("Sensitivity to the environment"),
                    .range = {-10, 10},
                    .slider = Range{0, 0.5},
                    .optional = true,
                    .help = Tr::tr("What m gains for each unit of Q above 1.")});
    visitor.number(
        mortality.sigma,
        {.key = "sigma",
         .label = Tr::tr("Stock noise"),
         .symbol = "τ",
         .range = {0, 3},
         .slider = Range{0, 0.5},
         .optional = true,
         .help = Tr::tr("The standard deviation of the log of a factor on each season's survival. "
                        "It stands for unexplained gains and losses, movement included."),
         .affects = result::ofEstimated});
}

void declare(FieldVisitor& visitor, Recruitment& recruitment) {
    visitor.group({.key = "recruitment", .label = Tr::tr("Recruitment")});
    visitor.choice(
        recruitment.form, formOptions(),
        {.key = "form",
         .label = Tr::tr("Recruitment curve"),
         .optional = true,
         .help = Tr::tr(
             "Ricker's recruitment falls again in a large stock, and Beverton-Holt's levels off. "
             "Under a fit, both are simulated, and this chooses whose medians are shown."),
         .affects = result::ofEstimated});
    visitor.number(recruitment.p1PerT,
                   {.key = "p1_per_t",
                    .label = Tr::tr("Productivity"),
                    .symbol = "P1",
                    .unit = {Tr::tr("recruits per t")},
                    .range = {0, 1e12},
                    .slider = Range{0, 600'000},
                    .help = Tr::tr("Juveniles per tonne of adults and season, in a small stock."),
                    .affects = result::ofEstimated});
    visitor.number(recruitment.p2PerT,
                   {.key = "p2_per_t",
                    .label = Tr::tr("Density dependence"),
                    .symbol = "P2",
                    .unit = units::perMillionTonnes(),
                    .range = {0, 1},
                    .slider = Range{2e-8, 8e-7},
                    .help = Tr::tr("At an adult biomass of 1/P2, Ricker's recruitment peaks and "
                                   "Beverton-Holt's is half its most."),
                    .affects = result::ofEstimated});
    visitor.numbers(recruitment.seasonFactors,
                    {.key = "season_factors",
                     .label = Tr::tr("Spawning success in seasons 1 and 2"),
                     .symbol = "s",
                     .range = {0, 100},
                     .optional = true,
                     .help = Tr::tr("Multiplies the recruits that each season's spawning gives."),
                     .affects = result::ofEstimated});
    visitor.choice(
        recruitment.response,
        {{"linear", Tr::tr("Linear: Q")}, {"exponential", Tr::tr("Exponential: exp(Q − 1)")}},
        {.key = "response",
         .label = Tr::tr("Response to the environment"),
         .optional = true,
         .help = Tr::tr("The factor by which the environment multiplies P2.")});
    visitor.number(
        recruitment.sigma,
        {.key = "sigma",
         .label = Tr::tr("Recruitment noise"),
         .symbol = "σ",
         .range = {0, 5},
         .slider = Range{0, 1},
         .optional = true,
         .help = Tr::tr("The standard deviation of log recruitment, beyond the effect of Q."),
         .affects = result::ofEstimated});
}

} // namespace pesca::tradeoff
