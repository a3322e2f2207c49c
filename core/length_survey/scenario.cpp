#include "core/length_survey/scenario.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"

#include <numeric>

namespace pesca::length_survey {
namespace {

double unscaledBiomassT(const Scenario& scenario) {
    const Survey& survey = scenario.survey;
    double tonnes = 0;
    for (std::size_t index = 0; index < survey.lengthsCm.size(); ++index)
        tonnes += survey.numbersMillions[index] * scenario.biology.weightG(survey.lengthsCm[index]);
    return tonnes;
}

void checkSurvey(const Survey& survey) {
    const std::vector<double>& lengths = survey.lengthsCm;
    if (survey.numbersMillions.size() != lengths.size())
        reject("survey.number_millions",
               Tr::tr("There are %1 lengths and %2 numbers. Give one number for each length.")
                   .arg(lengths.size())
                   .arg(survey.numbersMillions.size()));
    for (std::size_t index = 1; index < lengths.size(); ++index) {
        const double step = lengths[index] - lengths[index - 1];
        const QString length = formatEditable(lengths[index]);
        if (step <= 0)
            reject("survey.length_cm",
                   Tr::tr("The class of %1 cm, in row %2, is repeated or out of order. "
                          "Give each length once, from the smallest up.")
                       .arg(length)
                       .arg(index + 1));
        if (std::abs(step / (lengths[1] - lengths[0]) - 1) > 1e-3)
            reject("survey.length_cm",
                   Tr::tr("The classes must be of equal width, but %1 cm, in row %2, is %3 "
                          "cm after the one before, and not %4. Give 0 for an empty class.")
                       .arg(length, QString::number(index + 1), formatNumber(step),
                            formatNumber(lengths[1] - lengths[0])));
    }
    const NumberTable& replicates = survey.replicatesMillions;
    if (replicates.rows() > 0 &&
        (replicates.rows() != int(lengths.size()) || replicates.columns() < 2 ||
         replicates.columns() > mostReplicates))
        reject("survey.replicates_millions",
               Tr::tr("The bootstrap needs a row for each length, and from 2 to %1 "
                      "replicates. Import it again, or drop it.")
                   .arg(mostReplicates));
}

} // namespace

double Biology::weightG(double lengthCm) const {
    return weightA * std::pow(lengthCm, weightB);
}

double Biology::maturity(double lengthCm) const {
    return 1 / (1 + std::exp(-maturitySlopePerCm * (lengthCm - maturityL50Cm)));
}

double Fleet::selectivity(double lengthCm) const {
    return 1 / (1 + std::pow(3.0, -(lengthCm - selectivityL50Cm) /
                                      (selectivityL75Cm - selectivityL50Cm)));
}

double Environment::mortalityAt(double lengthCm) const {
    return mortalityPerYear[std::ranges::upper_bound(mortalityFromCm, lengthCm) -
                            mortalityFromCm.begin()];
}

double Scenario::surveyScale() const {
    const double tonnes = unscaledBiomassT(*this);
    return survey.officialBiomassT && tonnes > 0 ? *survey.officialBiomassT / tonnes : 1;
}

double Scenario::surveyBiomassT() const {
    return surveyScale() * unscaledBiomassT(*this);
}

double Scenario::largestLInfinityCm() const {
    return std::ranges::max(environments, {}, &Environment::lInfinityCm).lInfinityCm;
}

void checkRules(const Scenario& scenario) {
    checkSurvey(scenario.survey);
    if (scenario.fleet.selectivityL75Cm <= scenario.fleet.selectivityL50Cm)
        reject("fishery.selectivity_l75_cm",
               Tr::tr("The length at 75% selection must be above that at 50%."));
    if (std::reduce(scenario.fleet.monthlyEffort.begin(), scenario.fleet.monthlyEffort.end()) <= 0)
        reject("fishery.monthly_effort", Tr::tr("At least one month must have some effort."));
    if (scenario.advice.targetBiomassT < scenario.advice.limitBiomassT)
        reject("advice.target_biomass_t",
               Tr::tr("The target biomass must not be below the limit biomass."));
    checkEntries("environment", scenario.environments, [](const Environment& environment) {
        if (environment.mortalityPerYear.size() != environment.mortalityFromCm.size() + 1)
            reject("mortality_per_year",
                   Tr::tr("Give one mortality for each size group: one more than "
                          "there are lengths between groups."));
        if (std::ranges::adjacent_find(environment.mortalityFromCm, std::greater_equal()) !=
            environment.mortalityFromCm.end())
            reject("mortality_from_cm", Tr::tr("The lengths between size groups must increase."));
    });
}

} // namespace pesca::length_survey
