#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/own_stock/answers.h"

namespace pesca::own_stock {
namespace {

/// As multiples of the lengths at 50%.
constexpr double assumedMaturityL95 = 1.2;
constexpr double assumedSelectivityL75 = 1.1;

void askWhatIsKnown(FieldVisitor& visitor, LengthAnswers& answers, const FieldGroup& own) {
    ask(visitor, answers.weightA, questionFrom(own, "biology.weight_a"));
    ask(visitor, answers.weightB, questionFrom(own, "biology.weight_b"));
    ask(visitor, answers.lInfinityCm, questionFrom(own, "environment.1.l_infinity_cm"));
    FieldSpec growth = questionFrom(own, "environment.1.growth_k_per_year");
    growth.range.max = 5;
    ask(visitor, answers.growthKPerYear, growth);
    ask(visitor, answers.maturityL50Cm, questionFrom(own, "biology.maturity_l50_cm"));
    askMortality(visitor, answers.mortalityPerYear);
    ask(visitor, answers.selectivityL50Cm, questionFrom(own, "fishery.selectivity_l50_cm"));
    ask(visitor, answers.monthsToSpawning,
        {.key = "months",
         .label = Tr::tr("Months from the survey to the spawning"),
         .range = {1, length_survey::mostMonths}});
    ask(visitor, answers.targetT, questionFrom(own, "advice.target_biomass_t"));
    ask(visitor, answers.limitT, questionFrom(own, "advice.limit_biomass_t"));
}

void askWhatMayBeAssumed(FieldVisitor& visitor, LengthAnswers& answers, const FieldGroup& own) {
    ask(visitor, answers.maturityL95Cm,
        {.key = "maturity_l95_cm",
         .label = Tr::tr("Length at 95% maturity"),
         .unit = {"cm"},
         .range = positiveUpTo(5000),
         .whenEmpty = formatEditable(assumedMaturityL95) + " × L50"});
    ask(visitor, answers.selectivityL75Cm,
        questionFrom(own, "fishery.selectivity_l75_cm",
                     formatEditable(assumedSelectivityL75) + " × L50"));
    ask(visitor, answers.juvenileLengthCm,
        questionFrom(own, "biology.juvenile_length_cm", Tr::tr("maturity's L50")));
    ask(visitor, answers.maxFraction, questionFrom(own, "advice.max_fraction", "1 − exp(−M)"));
    ask(visitor, answers.surveyCv, questionFrom(own, "survey.cv", formatEditable(assumedSurveyCv)));
}

} // namespace

void declareFields(FieldVisitor& visitor, LengthAnswers& answers) {
    GroupSpec known = requiredGroup();
    known.help = Tr::tr("The survey's table comes next. For the anchoveta you can instead open the "
                        "example, and import your survey into it.");
    const FieldGroup own = describeFields(length_survey::Scenario());
    visitor.group(known);
    askWhatIsKnown(visitor, answers, own);
    visitor.group(optionalGroup());
    askWhatMayBeAssumed(visitor, answers, own);
}

void checkRules(const LengthAnswers& answers) {
    if (answers.maturityL95Cm && answers.maturityL95Cm <= answers.maturityL50Cm)
        reject("optional.maturity_l95_cm",
               Tr::tr("The length at 95% maturity must be above that at 50%."));
    if (const double months = answers.monthsToSpawning.value_or(1); months != std::floor(months))
        reject("known.months", Tr::tr("Give a whole number of months."));
}

std::vector<Problem> findUnitSlips(const LengthAnswers& answers) {
    SlipList slips(answers);
    const QString inCm = Tr::tr("Every length here is in cm, and not in mm or m.");
    constexpr Range realLengths{3, 400};
    slips.expect("known.l_infinity_cm", realLengths, inCm);
    const Range usual =
        answers.lInfinityCm ? Range{*answers.lInfinityCm / 8, *answers.lInfinityCm} : realLengths;
    for (const char* path :
         {"known.maturity_l50_cm", "known.selectivity_l50_cm", "optional.maturity_l95_cm",
          "optional.selectivity_l75_cm", "optional.juvenile_length_cm"})
        slips.expect(path, usual, inCm);
    slips.expect("known.weight_a", {2e-4, 0.3},
                 Tr::tr("The curve must take cm and give grams, not mm or kg."));
    slips.expectMortality("known.mortality_per_year");
    slips.expectBiomass("known.target_biomass_t");
    slips.expectBiomass("known.limit_biomass_t");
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
