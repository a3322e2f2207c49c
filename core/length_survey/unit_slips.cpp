#include "core/length_survey/scenario.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/length_survey/plausibility.h"

namespace pesca::length_survey {
namespace {

/// No stock that is surveyed by length weighs more.
constexpr double heaviestStockT = 1e8;

// Empty classes past every L∞ only pad the table. Zero without classes.
double longestClassCm(const Scenario& scenario) {
    const Survey& survey = scenario.survey;
    double longest = 0;
    for (std::size_t index = 0; index < survey.lengthsCm.size(); ++index) {
        const double cm = survey.lengthsCm[index];
        longest = std::max(longest, survey.numbersMillions[index] > 0
                                        ? cm
                                        : std::min(cm, scenario.largestLInfinityCm()));
    }
    return longest;
}

void findLengthSlips(const Scenario& scenario, std::vector<Problem>& slips) {
    const double longest = longestClassCm(scenario);
    const auto check = [&](const QString& path, double cm) {
        if (longest > 0 && (cm > 3 * longest || cm < longest / 30))
            slips.push_back(
                {path,
                 Tr::tr("A length of %1 cm does not suit classes that end at %2 cm. Is it in "
                        "%3?")
                     .arg(formatEditable(cm), formatNumber(longest), cm > longest ? "mm" : "m")});
    };
    for (std::size_t index = 0; index < scenario.environments.size(); ++index) {
        const Environment& environment = scenario.environments[index];
        const QString path = QString("environment.%1.").arg(index + 1);
        check(path + "l_infinity_cm", environment.lInfinityCm);
        for (const double cm : environment.mortalityFromCm)
            check(path + "mortality_from_cm", cm);
    }
    check("biology.maturity_l50_cm", scenario.biology.maturityL50Cm);
    check("biology.juvenile_length_cm", scenario.biology.juvenileLengthCm);
    check("fishery.selectivity_l50_cm", scenario.fleet.selectivityL50Cm);
    check("fishery.selectivity_l75_cm", scenario.fleet.selectivityL75Cm);
}

// Fulton's condition factor lies between 0.1 and 3 for almost every fish.
void findWeightSlips(const Scenario& scenario, std::vector<Problem>& slips) {
    const Biology& biology = scenario.biology;
    const double cm = biology.maturityL50Cm;
    const double condition = 100 * biology.weightG(cm) / std::pow(cm, 3);
    if (condition >= 0.05 && condition <= 6)
        return;
    const QString message =
        Tr::tr("With a = %1 and b = %2, a fish of %3 cm would weigh %4 g. The curve must take cm "
               "and give grams, not mm or kg.")
            .arg(formatEditable(biology.weightA), formatEditable(biology.weightB), formatNumber(cm),
                 formatNumber(biology.weightG(cm)));
    slips.push_back(
        {std::abs(biology.weightB - 3) > 0.6 ? "biology.weight_b" : "biology.weight_a", message});
}

void checkTonnes(const QString& path, double tonnes, double surveyT, std::vector<Problem>& slips) {
    if (isFarFrom(tonnes, surveyT))
        slips.push_back({path, Tr::tr("%1 t does not suit a survey of %2.")
                                       .arg(formatEditable(tonnes), formatTonnes(surveyT)) +
                                   ' ' + likelyUnitSlip(tonnes / surveyT)});
}

// A sample may weigh anything, if an official total scales it to a likely stock.
void findSurveySlips(const Scenario& scenario, std::vector<Problem>& slips) {
    const double surveyT = scenario.surveyBiomassT();
    const double countedT = surveyT / scenario.surveyScale();
    const double targetT = scenario.advice.targetBiomassT;
    const bool isOfficial = scenario.survey.officialBiomassT.has_value();
    if (isOfficial && !isFarFrom(countedT, targetT) && isFarFrom(surveyT, countedT))
        return checkTonnes("survey.official_biomass_t", surveyT, countedT, slips);
    if (targetT > 0 ? !isFarFrom(surveyT, targetT) : surveyT <= heaviestStockT)
        return;
    const QString sizes = Tr::tr("The survey weighs %1, against a target of %2.")
                              .arg(formatTonnes(surveyT), formatTonnes(targetT));
    const QString ofNumbers =
        surveyT > targetT
            ? Tr::tr("Were numbers in thousands, or tonnes, taken for millions of fish?")
            : Tr::tr("Were billions, or percentages, taken for millions? A sample needs the "
                     "official total.");
    const Problem ofSurvey =
        isOfficial ? Problem{"survey.official_biomass_t",
                             sizes + ' ' + likelyUnitSlip(surveyT / std::max(targetT, 1.0))}
                   : Problem{"survey.number_millions", sizes + ' ' + ofNumbers};
    const Problem ofTarget{"advice.target_biomass_t",
                           sizes + ' ' + likelyUnitSlip(targetT / surveyT)};
    // Either may be the slip, and the likelier comes first.
    if (targetT > heaviestStockT || (surveyT > targetT && surveyT <= heaviestStockT))
        slips.insert(slips.end(), {ofTarget, ofSurvey});
    else
        slips.insert(slips.end(), {ofSurvey, ofTarget});
}

} // namespace

std::vector<Problem> findUnitSlips(const Scenario& scenario) {
    std::vector<Problem> slips;
    findLengthSlips(scenario, slips);
    findWeightSlips(scenario, slips);
    // Such a survey is refused for its lengths, and what it weighs means nothing.
    if (whyNotCentimetres(scenario))
        return slips;
    findSurveySlips(scenario, slips);
    const double surveyT = scenario.surveyBiomassT();
    // The limit of a collapsed stock is rightly far above its survey.
    if (const double limitT = scenario.advice.limitBiomassT; limitT < surveyT)
        checkTonnes("advice.limit_biomass_t", limitT, surveyT, slips);
    checkTonnes("decision.own_quota_t", scenario.table.ownQuotaT.value_or(0), surveyT, slips);
    if (const auto gap = whyReplicatesDiffer(scenario, 2))
        slips.push_back({"survey.number_millions",
                         *gap + ' ' + Tr::tr("Are they of one survey, and both in millions?")});
    return slips;
}

} // namespace pesca::length_survey
