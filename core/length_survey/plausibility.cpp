#include "core/length_survey/plausibility.h"

#include "core/common/errors.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"

#include <numeric>

namespace pesca::length_survey {
namespace {

double fishMillions(const Survey& survey) {
    return std::reduce(survey.numbersMillions.begin(), survey.numbersMillions.end());
}

void checkSize(const Scenario& scenario, Notes& notes) {
    // No stock has ever weighed 100 million t, nor ten times its target.
    const double tonnes = scenario.surveyBiomassT();
    const double targetT = scenario.advice.targetBiomassT;
    const QString size = Tr::tr("The survey weighs %1, against a target of %2.")
                             .arg(formatTonnes(tonnes), formatTonnes(targetT));
    const bool isScaled = scenario.survey.officialBiomassT.has_value();
    const bool isTooLarge = tonnes > 1e8 || (targetT > 0 && tonnes > 10 * targetT);
    if (isScaled && (isTooLarge || tonnes < targetT / 200))
        notes << Note{Grade::Implausible,
                      size + ' ' + Tr::tr("Check the unit of the official total."),
                      "survey.official_biomass_t"};
    else if (isTooLarge)
        notes << Note{
            Grade::Implausible,
            size + ' ' +
                Tr::tr("Were numbers in thousands, or tonnes, taken for millions of fish?"),
            "survey.number_millions"};
    else if (tonnes < targetT / 200)
        notes << Note{Grade::Implausible,
                      size + ' ' +
                          Tr::tr("Were billions, or percentages, taken for millions? A sample "
                                 "needs the official total."),
                      "survey.number_millions"};
    if (!isScaled)
        return;
    const double scale = scenario.surveyScale();
    const QString scaling =
        Tr::tr("The survey's numbers are multiplied by %1, to weigh the official total.")
            .arg(formatNumber(scale, 4));
    if (scale > 2 || scale < 0.5)
        notes << Note{
            Grade::TakeCare,
            scaling + ' ' +
                Tr::tr("That suits a sample. For a whole survey, check its column and unit."),
            "survey.number_millions"};
    else
        notes.inform(scaling);
}

void checkReplicates(const Scenario& scenario, Notes& notes) {
    const NumberTable& replicates = scenario.survey.replicatesMillions;
    if (replicates.rows() == 0) {
        if (scenario.survey.cv == 0)
            notes << Note{Grade::TakeCare,
                          Tr::tr("The survey is taken as exact, so each risk is all or nothing."),
                          "survey.cv"};
        return;
    }
    double tonnes = 0;
    for (int row = 0; row < replicates.rows(); ++row) {
        const double* first = replicates.data() + std::ptrdiff_t(row) * replicates.columns();
        tonnes += scenario.biology.weightG(scenario.survey.lengthsCm[row]) *
                  std::reduce(first, first + replicates.columns());
    }
    tonnes *= scenario.surveyScale() / replicates.columns();
    if (std::abs(tonnes - scenario.surveyBiomassT()) > 0.05 * scenario.surveyBiomassT())
        notes << Note{Grade::TakeCare,
                      Tr::tr("The replicates weigh %1 on average, and the survey %2. The spawners "
                             "and the risks come from the replicates.")
                          .arg(formatTonnes(tonnes), formatTonnes(scenario.surveyBiomassT())),
                      "survey.number_millions"};
    if (replicates.columns() < 100)
        notes << Tr::tr("With only %1 replicates the risks are rough. Different cruises are not "
                        "replicates of one.")
                     .arg(replicates.columns());
}

} // namespace

std::optional<QString> whyNotCentimetres(const Scenario& scenario) {
    const Survey& survey = scenario.survey;
    const double meanCm = std::inner_product(survey.lengthsCm.begin(), survey.lengthsCm.end(),
                                             survey.numbersMillions.begin(), 0.0) /
                          fishMillions(survey);
    if (!(meanCm > 1.5 * scenario.largestLInfinityCm()))
        return {};
    return Tr::tr("The mean length is %1 cm, though fish grow to about %2 cm. If the lengths are "
                  "in mm, import them as mm; otherwise correct the asymptotic length.")
        .arg(formatNumber(meanCm), formatNumber(scenario.largestLInfinityCm()));
}

void requireUsableSurvey(const Scenario& scenario) {
    if (!(scenario.surveyBiomassT() > 0))
        throw InputError(Tr::tr("The survey is empty. Import or paste its numbers at length."),
                         {"survey.number_millions"});
    if (scenario.survey.lengthsCm.size() < 2)
        throw InputError(
            Tr::tr("One class does not show how wide the classes are. Add the next, with 0 fish."),
            {"survey.length_cm"});
    if (const auto why = whyNotCentimetres(scenario))
        throw InputError(*why, {"survey.length_cm"});
}

Notes checkPlausibility(const Scenario& scenario) {
    Notes notes;
    try {
        requireUsableSurvey(scenario);
    } catch (const InputError& error) {
        return notes << Note{Grade::Implausible, error.message(), error.remedy().field};
    }
    checkSize(scenario, notes);
    checkReplicates(scenario, notes);
    // Fulton's condition factor lies between 0.1 and 3 for almost every fish.
    const double lengthCm = 0.7 * scenario.largestLInfinityCm();
    if (const double condition = 100 * scenario.biology.weightG(lengthCm) / std::pow(lengthCm, 3);
        condition < 0.05 || condition > 6)
        notes << Note{
            Grade::Implausible,
            Tr::tr(
                "A fish of %1 cm would weigh %2 g. The weight's curve must take cm and give grams.")
                .arg(formatNumber(lengthCm), formatNumber(scenario.biology.weightG(lengthCm))),
            "biology.weight_a"};
    for (const auto& [cm, path] :
         {std::pair(scenario.biology.maturityL50Cm, "biology.maturity_l50_cm"),
          std::pair(scenario.biology.juvenileLengthCm, "biology.juvenile_length_cm"),
          std::pair(scenario.fleet.selectivityL50Cm, "fishery.selectivity_l50_cm")}) {
        if (cm > scenario.largestLInfinityCm())
            notes << Note{
                Grade::Implausible,
                Tr::tr("No fish grows to %1 cm. Is that length in mm?").arg(formatNumber(cm)),
                path};
    }
    return notes;
}

std::vector<Problem> findUnitSlips(const Scenario& /*scenario*/) {
    return {};
}

} // namespace pesca::length_survey
