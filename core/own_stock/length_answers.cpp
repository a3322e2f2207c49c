#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/own_stock/answers.h"

namespace pesca::own_stock {
namespace {

/// As multiples of the lengths at 50%.
constexpr double assumedMaturityL95 = 1.2;
constexpr double assumedSelectivityL75 = 1.1;

FieldSpec lengthQuestion(const char* key, const QString& label, const QString& whenEmpty = {}) {
    return {.key = key,
            .label = label,
            .unit = {"cm"},
            .range = positiveUpTo(5000),
            .whenEmpty = whenEmpty};
}

void askBiology(FieldVisitor& visitor, LengthAnswers& answers) {
    const QString law = Tr::tr("A fish of l cm weighs a·l^b grams.");
    ask(visitor, answers.weightA,
        {.key = "weight_a",
         .label = Tr::tr("Weight at 1 cm"),
         .symbol = "a",
         .unit = units::grams(),
         .range = positiveUpTo(10),
         .help = law});
    ask(visitor, answers.weightB,
        {.key = "weight_b",
         .label = Tr::tr("Exponent of weight"),
         .symbol = "b",
         .range = {1, 5},
         .help = law});
    ask(visitor, answers.lInfinityCm, lengthQuestion("l_infinity_cm", Tr::tr("Asymptotic length")));
    ask(visitor, answers.growthKPerYear,
        {.key = "growth_k_per_year",
         .label = Tr::tr("Rate of growth"),
         .symbol = "k",
         .unit = ratePerYear(),
         .range = {0, 5},
         .help = Tr::tr("Of von Bertalanffy's curve of growth.")});
    ask(visitor, answers.maturityL50Cm,
        lengthQuestion("maturity_l50_cm", Tr::tr("Length at 50% maturity")));
    askMortality(visitor, answers.mortalityPerYear);
}

void askSeason(FieldVisitor& visitor, LengthAnswers& answers) {
    ask(visitor, answers.selectivityL50Cm,
        lengthQuestion("selectivity_l50_cm", Tr::tr("Length at 50% selection")));
    ask(visitor, answers.monthsToSpawning,
        {.key = "months",
         .label = Tr::tr("Months from the survey to the spawning"),
         .range = {1, length_survey::mostMonths}});
    ask(visitor, answers.targetT,
        {.key = "target_t",
         .label = Tr::tr("Target biomass"),
         .unit = units::millionTonnes(),
         .range = {0, 1e12},
         .help = Tr::tr("The advice leaves the median of the spawners at or above it.")});
    ask(visitor, answers.limitT,
        {.key = "limit_t",
         .label = Tr::tr("Limit biomass"),
         .unit = units::millionTonnes(),
         .range = {0, 1e12},
         .help = Tr::tr("The risk is the chance that the spawners end below it.")});
}

void askWhatMayBeAssumed(FieldVisitor& visitor, LengthAnswers& answers) {
    ask(visitor, answers.maturityL95Cm,
        lengthQuestion("maturity_l95_cm", Tr::tr("Length at 95% maturity"),
                       formatEditable(assumedMaturityL95) + " × L50"));
    ask(visitor, answers.selectivityL75Cm,
        lengthQuestion("selectivity_l75_cm", Tr::tr("Length at 75% selection"),
                       formatEditable(assumedSelectivityL75) + " × L50"));
    ask(visitor, answers.juvenileLengthCm,
        lengthQuestion("juvenile_length_cm", Tr::tr("Juveniles are under"),
                       Tr::tr("maturity's L50")));
    ask(visitor, answers.maxFraction,
        {.key = "max_fraction",
         .label = Tr::tr("Largest rate"),
         .range = {0, 1},
         .help = Tr::tr("The most that the quota may be, over the surveyed biomass."),
         .whenEmpty = "1 − exp(−M)"});
    ask(visitor, answers.surveyCv,
        {.key = "survey_cv",
         .label = Tr::tr("Error of the survey (CV)"),
         .range = {0, 2},
         .whenEmpty = formatEditable(assumedSurveyCv)});
}

} // namespace

void declareFields(FieldVisitor& visitor, LengthAnswers& answers) {
    GroupSpec known = requiredGroup();
    known.help = Tr::tr("The survey's table comes next. For the anchoveta you can instead open the "
                        "example, and import your survey into it.");
    visitor.group(known);
    askBiology(visitor, answers);
    askSeason(visitor, answers);
    visitor.group(optionalGroup());
    askWhatMayBeAssumed(visitor, answers);
}

void checkRules(const LengthAnswers& answers) {
    if (answers.maturityL95Cm && answers.maturityL95Cm <= answers.maturityL50Cm)
        reject("optional.maturity_l95_cm",
               Tr::tr("The length at 95% maturity must be above that at 50%."));
    if (const double months = answers.monthsToSpawning.value_or(1); months != std::floor(months))
        reject("known.months", Tr::tr("Give a whole number of months."));
}

std::vector<Problem> findUnitSlips(const LengthAnswers& answers) {
    SlipList slips;
    const Unit cm{"cm"};
    const QString inCm = Tr::tr("Every length here is in cm, and not in mm or m.");
    constexpr Range realLengths{3, 400};
    slips.expect("known.l_infinity_cm", answers.lInfinityCm, realLengths, cm, inCm);
    const Range usual =
        answers.lInfinityCm ? Range{*answers.lInfinityCm / 8, *answers.lInfinityCm} : realLengths;
    slips.expect("known.maturity_l50_cm", answers.maturityL50Cm, usual, cm, inCm);
    slips.expect("known.selectivity_l50_cm", answers.selectivityL50Cm, usual, cm, inCm);
    slips.expect("optional.maturity_l95_cm", answers.maturityL95Cm, usual, cm, inCm);
    slips.expect("optional.selectivity_l75_cm", answers.selectivityL75Cm, usual, cm, inCm);
    slips.expect("optional.juvenile_length_cm", answers.juvenileLengthCm, usual, cm, inCm);
    slips.expect("known.weight_a", answers.weightA, {2e-4, 0.3}, units::grams(),
                 Tr::tr("The curve must take cm and give grams, not mm or kg."));
    slips.expectMortality("known.mortality_per_year", answers.mortalityPerYear);
    slips.expectBiomass("known.target_t", answers.targetT, units::millionTonnes());
    slips.expectBiomass("known.limit_t", answers.limitT, units::millionTonnes());
    return slips.found;
}

length_survey::Scenario derive(const LengthAnswers& answers) {
    const double matureCm = answers.maturityL50Cm.value();
    const double selectedCm = answers.selectivityL50Cm.value();
    const double mortality = answers.mortalityPerYear.value();
    // The logistic curve's odds are 19 to 1 at 95%.
    const double slope =
        std::log(19.0) / (answers.maturityL95Cm.value_or(assumedMaturityL95 * matureCm) - matureCm);
    length_survey::Scenario scenario{
        .about = answers.about,
        .survey = {.cv = answers.surveyCv.value_or(assumedSurveyCv)},
        .biology = {answers.weightA.value(), answers.weightB.value(), matureCm, slope,
                    answers.juvenileLengthCm.value_or(matureCm)},
        .fleet = {selectedCm, answers.selectivityL75Cm.value_or(assumedSelectivityL75 * selectedCm),
                  std::vector(std::size_t(answers.monthsToSpawning.value()), 1.0)},
        .advice = {answers.targetT.value(), answers.limitT.value(),
                   answers.maxFraction.value_or(roundedTo(-std::expm1(-mortality), 2))},
        .environments = {{Tr::tr("Normal"),
                          answers.growthKPerYear.value(),
                          answers.lInfinityCm.value(),
                          {},
                          {mortality}}}};
    scenario.about.notes = Tr::tr("Also assumed: the same effort in every month; the same natural "
                                  "mortality at every length.");
    return scenario;
}

} // namespace pesca::own_stock
