#include "core/age_structured/fields.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"

#include <numbers>

namespace pesca::age_structured {
namespace {

constexpr Range ageCount{1, mostAges};

FieldSpec selectivitySpec(const QString& key, const QString& label) {
    return {.key = key,
            .label = label,
            .symbol = "s",
            .range = {0, 10},
            .help = Tr::tr("The share of the fishing mortality that each age suffers: 1 for ages "
                           "that are fully fished, and 0 for those that the gear misses."),
            .length = ageCount};
}

// The window shows selectivity beside the other values by age, so that one table can be pasted.
void declareSelectivityColumns(FieldVisitor& visitor, Scenario& scenario, bool agesChanged) {
    for (std::size_t index = 0; index < scenario.selectivity.size(); ++index) {
        SelectivityPeriod& period = scenario.selectivity[index];
        FieldSpec spec =
            index == 0 ? selectivitySpec("selectivity", Tr::tr("Selectivity"))
                       : selectivitySpec(QString("selectivity_%1").arg(index + 1),
                                         Tr::tr("Selectivity from year %1").arg(period.fromYear));
        spec.scope = Scope::WindowOnly;
        if (!visitor.numbers(period.values, spec) && agesChanged)
            period.values.resize(scenario.stock.ages(), double(period.values.back()));
    }
}

void declareStock(FieldVisitor& visitor, Scenario& scenario) {
    visitor.group({.key = "stock",
                   .label = Tr::tr("Stock by age"),
                   .startsOpen = true,
                   .columns = true,
                   .rowName = Tr::tr("Age"),
                   .firstRow = 0});
    Stock& stock = scenario.stock;
    const int agesBefore = stock.ages();
    visitor.numbers(stock.numbersMillions,
                    {.key = "numbers_millions",
                     .label = Tr::tr("Number"),
                     .symbol = "x",
                     .unit = {Tr::tr("millions")},
                     .range = {0, 1e12},
                     .help = Tr::tr("Fish of each age at the start of year 1, from age 0."),
                     .length = ageCount});
    visitor.numbers(stock.weightsKg, {.key = "weights_kg",
                                      .label = Tr::tr("Weight"),
                                      .symbol = "w",
                                      .unit = {"kg"},
                                      .range = {0, 1e6},
                                      .help = Tr::tr("The mean weight of each age in year 1."),
                                      .length = ageCount});
    visitor.numbers(stock.maturity,
                    {.key = "maturity",
                     .label = Tr::tr("Maturity"),
                     .symbol = "u",
                     .range = {0, 1},
                     .help = Tr::tr("The share of each age that spawns, from 0 to 1."),
                     .length = ageCount});
    visitor.numbers(stock.naturalMortality,
                    {.key = "natural_mortality",
                     .label = Tr::tr("Natural mortality"),
                     .symbol = "m",
                     .range = naturalMortalityRange,
                     .help = Tr::tr("The instantaneous rate per year: one value for all ages, or "
                                    "one for each."),
                     .oneForAll = true,
                     .length = ageCount});
    visitor.flag(stock.plusGroup,
                 {.key = "plus_group",
                  .label = Tr::tr("The last age includes all older fish"),
                  .help = Tr::tr("A plus group: its survivors stay in it, at their weight. Without "
                                 "it they die at the end of the year.")});
    declareSelectivityColumns(visitor, scenario, visitor.isEditing() && stock.ages() != agesBefore);
}

// A period that was just added or copied takes its place after the one before, with its values.
void declareSelectivity(FieldVisitor& visitor, Scenario& scenario) {
    const SelectivityPeriod* before = nullptr;
    const GroupSpec spec{.key = "selectivity",
                         .label = Tr::tr("Selectivity periods"),
                         .help = Tr::tr("Each period holds from its first year until the next."),
                         .columns = true,
                         .minEntries = 1,
                         .rowName = Tr::tr("Age"),
                         .firstRow = 0};
    visitor.list(scenario.selectivity, spec, [&](SelectivityPeriod& period) {
        period.fromYear = before != nullptr ? std::max(period.fromYear, before->fromYear + 1) : 1;
        if (period.values.empty() && before != nullptr)
            period.values = before->values;
        visitor.integer(period.fromYear,
                        {.key = "from_year",
                         .label = Tr::tr("From year"),
                         .range = {1, limits::timeSteps},
                         .help = Tr::tr("Counted from 1, the first year of the simulation.")});
        FieldSpec values = selectivitySpec("values", Tr::tr("Selectivity"));
        values.affects = period.fromYear > scenario.simulation.years ? 0 : everyResult;
        visitor.numbers(period.values, values);
        before = &period;
    });
}

void declareGrowth(FieldVisitor& visitor, Growth& growth, bool zooplanktonVaries) {
    visitor.group({.key = "growth", .label = Tr::tr("Growth")});
    visitor.choice(growth.type,
                   {{"constant-gain", Tr::tr("The same gain every year")},
                    {"weights-at-age", Tr::tr("As in the table of weights")}},
                   {.key = "type",
                    .label = Tr::tr("Fish grow by"),
                    .optional = true,
                    .help = Tr::tr("With the same gain every year, recruits weigh nothing and grow "
                                   "in a straight line. With the table, each cohort follows the "
                                   "weights of year 1, which suits fish whose growth slows.")});
    visitor.number(
        growth.gainKg,
        {.key = "gain_kg",
         .label = Tr::tr("Yearly gain in weight"),
         .unit = {"g", 0.001},
         .range = {0, 1e6},
         .optional = growth.type == GrowthType::WeightsAtAge,
         .help = Tr::tr("What a fish gains in a year of normal zooplankton."),
         .scope = growth.type == GrowthType::WeightsAtAge ? Scope::FileOnly : Scope::Everywhere,
         .affects = growth.type == GrowthType::WeightsAtAge ? 0 : everyResult});
    visitor.number(growth.gainSensitivityKg,
                   {.key = "gain_sensitivity_kg",
                    .label = Tr::tr("Sensitivity to zooplankton"),
                    .unit = {"g", 0.001},
                    .range = {-1e6, 1e6},
                    .optional = true,
                    .help = Tr::tr("What the yearly gain rises by for each unit of the "
                                   "zooplankton index above 1."),
                    .affects = result::ofNoise(zooplanktonVaries)});
}

// A type's fields are hidden until it is chosen, so those that it lacks start from the stock.
void startMissingParameters(Recruitment& recruitment, const Stock& stock) {
    const double recruits = recruitment.meanMillions.value_or(stock.numbersMillions.front());
    if (recruitment.type != RecruitmentType::Ricker) {
        recruitment.meanMillions = recruits;
        if (recruitment.type == RecruitmentType::Random)
            recruitment.sdMillions = recruitment.sdMillions.value_or(0);
        return;
    }
    const double spawnersMillionT = stock.spawningT() / 1e6;
    if (!recruitment.rickerBeta && spawnersMillionT > 0)
        recruitment.rickerBeta = roundedTo(1 / spawnersMillionT, 3);
    if (!recruitment.rickerAlpha && recruitment.rickerBeta)
        recruitment.rickerAlpha =
            roundedTo(recruits * std::numbers::e * *recruitment.rickerBeta, 3);
}

void declareRecruitment(FieldVisitor& visitor, Scenario& scenario) {
    visitor.group({.key = "recruitment", .label = Tr::tr("Recruitment")});
    Recruitment& recruitment = scenario.recruitment;
    const bool changed = visitor.choice(
        recruitment.type,
        {{"fixed", Tr::tr("Fixed")},
         {"ricker", Tr::tr("Ricker curve")},
         {"random", Tr::tr("Random")}},
        {.key = "type",
         .label = Tr::tr("Type"),
         .help = Tr::tr(
             "Fixed uses the mean, and random the mean and the standard "
             "deviation. Only Ricker's curve depends on the spawners. A curve that you have not "
             "given starts with its peak at the mean recruits and the spawners of year 1.")});
    if (changed && visitor.isEditing())
        startMissingParameters(recruitment, scenario.stock);
    declareRecruitmentParameters(visitor, recruitment, /*amongScenarios=*/false);
}

} // namespace

void declareRecruitmentParameters(FieldVisitor& visitor, Recruitment& recruitment,
                                  bool amongScenarios) {
    const auto declare = [&](std::optional<double>& value, bool isUsed, FieldSpec spec) {
        if (isUsed && amongScenarios)
            return;
        if (!isUsed) {
            spec.scope = amongScenarios ? Scope::WindowOnly : Scope::FileOnly;
            spec.affects = result::ofVariants;
        }
        if (spec.scope == Scope::FileOnly)
            spec.setThrough = "scenarios." + spec.key;
        visitor.number(value, spec);
    };
    const bool isRicker = recruitment.type == RecruitmentType::Ricker;
    declare(recruitment.meanMillions, !isRicker,
            {.key = "mean_millions",
             .label = Tr::tr("Mean recruits"),
             .unit = {Tr::tr("millions")},
             .range = {0, 1e12},
             .help = Tr::tr("Fish of age 0 each year, under fixed or random recruitment.")});
    declare(recruitment.sdMillions, recruitment.type == RecruitmentType::Random,
            {.key = "sd_millions",
             .label = Tr::tr("Standard deviation"),
             .unit = {Tr::tr("millions")},
             .range = {0, 1e12},
             .help = Tr::tr("Random recruitment is normal, and never below zero."),
             .affects = result::ofNoise(true)});
    declare(recruitment.rickerAlpha, isRicker,
            {.key = "ricker_alpha_millions_per_million_t",
             .label = Tr::tr("Ricker productivity"),
             .symbol = "α",
             .unit = {Tr::tr("recruits per t")},
             .range = {0, 1e12},
             .help = Tr::tr("Recruits per tonne of spawners in a small stock, which is the "
                            "same as millions per million tonnes.")});
    declare(recruitment.rickerBeta, isRicker,
            {.key = "ricker_beta_per_million_t",
             .label = Tr::tr("Ricker density dependence"),
             .symbol = "β",
             .unit = {Tr::tr("per million t")},
             .range = positiveUpTo(1e9),
             .help = Tr::tr("Recruitment peaks at a spawning biomass of 1/β.")});
}

void declareBiology(FieldVisitor& visitor, Scenario& scenario) {
    declareStock(visitor, scenario);
    declareGrowth(visitor, scenario.growth, scenario.zooplanktonVolatility > 0);
    declareRecruitment(visitor, scenario);

    visitor.group({.key = "zooplankton", .label = Tr::tr("Zooplankton")});
    visitor.number(
        scenario.zooplanktonVolatility,
        {.key = "volatility",
         .label = Tr::tr("Volatility"),
         .symbol = "σ",
         .range = {0, 100},
         .slider = Range{0, 5},
         .optional = true,
         .help = Tr::tr(
             "The standard deviation of the yearly step of the zooplankton index, in hundredths. "
             "The index starts at 1 and moves growth and Ricker recruitment. 0 keeps it steady.")});
    declareSelectivity(visitor, scenario);
}

} // namespace pesca::age_structured
