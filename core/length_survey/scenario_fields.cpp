#include "core/common/tr.h"
#include "core/fields/named_choice.h"
#include "core/length_survey/scenario.h"

namespace pesca::length_survey {
namespace {

constexpr Range lengthRange{.min = 0, .max = 5000, .excludesMin = true};
constexpr double largestTonnes = 1e12;

FieldSpec lengthSpec(const char* key, const QString& label, const QString& symbol,
                     const QString& help) {
    return {.key = key,
            .label = label,
            .symbol = symbol,
            .unit = {"cm"},
            .range = lengthRange,
            .help = help};
}

FieldSpec biomassSpec(const char* key, const QString& label, const QString& help) {
    return {.key = key,
            .label = label,
            .unit = units::millionTonnes(),
            .range = {0, largestTonnes},
            .help = help};
}

void declareSurvey(FieldVisitor& visitor, Survey& survey) {
    visitor.group(
        {.key = "survey",
         .label = Tr::tr("Survey at length"),
         .help = Tr::tr(
             "Import or paste numbers or biomass at length, with the lengths down or across."),
         .columns = true});
    const bool hasReplicates = survey.replicatesMillions.rows() > 0;
    // Of the CV and the replicates, editors and reports show the one in use.
    const auto shownIf = [&](bool isUsed, const std::function<void()>& declare) {
        isUsed ? declare() : visitor.subgroup({.isRecord = true}, declare);
    };
    shownIf(!hasReplicates, [&] {
        visitor.number(survey.cv,
                       {.key = "cv",
                        .label = Tr::tr("Error of the survey (CV)"),
                        .range = {0, 2},
                        .optional = true,
                        .help = Tr::tr("The true stock is the survey times a lognormal factor of "
                                       "median 1. Bootstrap replicates take its place."),
                        .scope = hasReplicates ? Scope::FileOnly : Scope::Everywhere,
                        .affects = hasReplicates ? 0 : everyResult});
    });
    if (bool kept = true;
        hasReplicates &&
        visitor.flag(kept, {.key = "uses_replicates",
                            .label = Tr::tr("Use the %1 bootstrap replicates")
                                         .arg(survey.replicatesMillions.columns()),
                            .help = Tr::tr("Untick it to drop them, and use a CV."),
                            .scope = Scope::WindowOnly}))
        survey.replicatesMillions = {};
    FieldSpec official = biomassSpec(
        "official_biomass_t", Tr::tr("Official total"),
        Tr::tr("If given, all the numbers are scaled so that the survey weighs this much."));
    official.range.excludesMin = true;
    official.whenEmpty = Tr::tr("as surveyed");
    visitor.number(survey.officialBiomassT, official);
    FieldSpec lengths = lengthSpec("length_cm", Tr::tr("Length"), {},
                                   Tr::tr("The marks of classes of equal width."));
    lengths.length = {0, mostClasses};
    visitor.numbers(survey.lengthsCm, lengths);
    visitor.numbers(survey.numbersMillions,
                    {.key = "number_millions",
                     .label = Tr::tr("Number"),
                     .unit = {Tr::tr("millions")},
                     .range = {0, 1e15},
                     .help = Tr::tr("The fish of each class at the time of the survey."),
                     .length = {0, mostClasses}});
    shownIf(hasReplicates, [&] {
        visitor.table(
            survey.replicatesMillions,
            {.key = "replicates_millions",
             .label = Tr::tr("Bootstrap replicates"),
             .range = {0, 1e15},
             .optional = true,
             .help = Tr::tr("In millions: a row for each length, and a column for each replicate."),
             .scope = Scope::FileOnly,
             .isUnused = !hasReplicates});
    });
}

void declareBiology(FieldVisitor& visitor, Biology& biology) {
    visitor.group({.key = "biology", .label = Tr::tr("Weight and maturity"), .startsOpen = true});
    const QString law = Tr::tr("A fish of l cm weighs a·l^b grams.");
    visitor.number(biology.weightA, {.key = "weight_a",
                                     .label = Tr::tr("Weight at 1 cm"),
                                     .symbol = "a",
                                     .unit = units::grams(),
                                     .range = positiveUpTo(10),
                                     .help = law});
    visitor.number(biology.weightB, {.key = "weight_b",
                                     .label = Tr::tr("Exponent of weight"),
                                     .symbol = "b",
                                     .range = {1, 5},
                                     .help = law});
    visitor.number(biology.maturityL50Cm,
                   lengthSpec("maturity_l50_cm", Tr::tr("Length at 50% maturity"), {},
                              Tr::tr("Half the fish of this length spawn.")));
    visitor.number(biology.maturitySlopePerCm, {.key = "maturity_slope_per_cm",
                                                .label = Tr::tr("Slope of maturity"),
                                                .unit = {Tr::tr("per cm")},
                                                .range = positiveUpTo(100),
                                                .help = Tr::tr("Of the logistic curve.")});
    visitor.number(
        biology.juvenileLengthCm,
        lengthSpec("juvenile_length_cm", Tr::tr("Juveniles are under"), {},
                   Tr::tr("Classes whose mark is under this length count as juveniles.")));
}

void declareFleet(FieldVisitor& visitor, Fleet& fleet) {
    visitor.group({.key = "fishery",
                   .label = Tr::tr("Selectivity and season"),
                   .columns = true,
                   .rowName = Tr::tr("Month")});
    const QString logistic =
        Tr::tr("The fleet's selectivity is the logistic curve through these two lengths.");
    visitor.number(
        fleet.selectivityL50Cm,
        lengthSpec("selectivity_l50_cm", Tr::tr("Length at 50% selection"), {}, logistic));
    visitor.number(
        fleet.selectivityL75Cm,
        lengthSpec("selectivity_l75_cm", Tr::tr("Length at 75% selection"), {}, logistic));
    visitor.numbers(fleet.monthlyEffort,
                    {.key = "monthly_effort",
                     .label = Tr::tr("Effort"),
                     .range = {0, 1e9},
                     .help = Tr::tr("One value for each month from the survey to the spawning. "
                                    "Only the proportions count."),
                     .length = {1, mostMonths}});
}

void declareAdvice(FieldVisitor& visitor, AdviceRule& advice) {
    visitor.group({.key = "advice", .label = Tr::tr("Limits on the advice"), .startsOpen = true});
    visitor.number(
        advice.targetBiomassT,
        biomassSpec("target_biomass_t", Tr::tr("Target biomass"),
                    Tr::tr("The advice leaves the median of the spawners at or above it.")));
    visitor.number(advice.limitBiomassT,
                   biomassSpec("limit_biomass_t", Tr::tr("Limit biomass"),
                               Tr::tr("The risk is the chance that the spawners end below it.")));
    visitor.number(advice.maxFraction,
                   {.key = "max_fraction",
                    .label = Tr::tr("Largest rate"),
                    .range = {0, 1},
                    .optional = true,
                    .help = Tr::tr("The most that the quota may be, over the surveyed biomass.")});
    visitor.number(advice.maxRisk, {.key = "max_risk",
                                    .label = Tr::tr("Accepted risk"),
                                    .unit = units::percent(),
                                    .range = {0, 1},
                                    .help = Tr::tr("The advice keeps the risk within it."),
                                    .whenEmpty = Tr::tr("no limit")});
}

void declareEnvironment(FieldVisitor& visitor, Environment& environment, bool isAlone) {
    visitor.text(environment.name, entryNameSpec());
    const QString growth = Tr::tr("Of von Bertalanffy's curve of growth.");
    visitor.number(environment.growthKPerYear, {.key = "growth_k_per_year",
                                                .label = Tr::tr("Rate of growth"),
                                                .symbol = "k",
                                                .unit = {Tr::tr("per year")},
                                                .range = {0, 20},
                                                .help = growth});
    visitor.number(environment.lInfinityCm,
                   lengthSpec("l_infinity_cm", Tr::tr("Asymptotic length"), "L∞", growth));
    visitor.number(environment.weight,
                   {.key = "weight",
                    .label = Tr::tr("Weight in the mixture"),
                    .range = {0, 1e6},
                    .optional = true,
                    .help = Tr::tr("How likely it is, against the other environments."),
                    .scope = isAlone ? Scope::FileOnly : Scope::Everywhere});
    std::vector<double>& from = environment.mortalityFromCm;
    std::vector<double>& mortality = environment.mortalityPerYear;
    FieldSpec between = lengthSpec("mortality_from_cm", Tr::tr("Lengths between size groups"), {},
                                   Tr::tr("A size group starts at each of them."));
    between.length = {0, 20};
    // In the window each list follows the other's length, or neither could change.
    if (visitor.numbers(from, between) && visitor.isEditing())
        mortality.resize(from.size() + 1, mortality.back());
    const bool changed =
        visitor.numbers(mortality, {.key = "mortality_per_year",
                                    .label = Tr::tr("Natural mortality by size group"),
                                    .symbol = "M",
                                    .unit = {Tr::tr("per year")},
                                    .range = {0, 50},
                                    .help = Tr::tr("From the smallest fish up."),
                                    .length = {1, 21}});
    if (!changed || !visitor.isEditing())
        return;
    while (from.size() + 1 < mortality.size())
        from.push_back(from.empty() ? environment.lInfinityCm / 2 : from.back() + 1);
    from.resize(mortality.size() - 1);
}

} // namespace

void declareFields(FieldVisitor& visitor, Scenario& scenario) {
    declareSurvey(visitor, scenario.survey);
    declareAdvice(visitor, scenario.advice);
    declareBiology(visitor, scenario.biology);
    declareFleet(visitor, scenario.fleet);

    visitor.group({.key = "decision", .label = Tr::tr("Decision table"), .onStudyPage = true});
    visitor.number(scenario.table.step, {.key = "step",
                                         .label = Tr::tr("Step of the rate"),
                                         .range = {0.005, 0.5},
                                         .help = Tr::tr("Between the rows of the table.")});
    FieldSpec own = biomassSpec("own_quota_t", Tr::tr("Your own quota"),
                                Tr::tr("Type it, or drag its line on a chart."));
    own.whenEmpty = Tr::tr("as advised");
    visitor.number(scenario.table.ownQuotaT, own);
    visitor.list(scenario.environments,
                 {.key = "environment",
                  .label = Tr::tr("Environments"),
                  .minEntries = 1,
                  .rowName = Tr::tr("Size group")},
                 [&](Environment& environment) {
                     declareEnvironment(visitor, environment, scenario.environments.size() == 1);
                 });
}

} // namespace pesca::length_survey
