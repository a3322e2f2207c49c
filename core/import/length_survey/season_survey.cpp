#include "core/import/length_survey/season_survey.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/length_survey/decision.h"

namespace pesca::length_survey {

SeasonSurvey::SeasonSurvey(const Scenario& lengths, int environment, const Job& job)
    : adviceT(advise(lengths, environment, job).outcome.quotaT) {
    double spawnersT = 0;
    for (std::size_t index = 0; index < lengths.survey.lengthsCm.size(); ++index) {
        const double length = lengths.survey.lengthsCm[index];
        spawnersT += lengths.survey.numbersMillions[index] * lengths.biology.weightG(length) *
                     lengths.biology.maturity(length);
    }
    survey = {std::round(lengths.surveyBiomassT()), std::round(lengths.surveyScale() * spawnersT)};
    assumptions =
        Tr::tr("an adult mortality of %1 a year, a survey CV of %2, %3 months to the spawning, and "
               "a target of %4")
            .arg(formatNumber(lengths.environments[environment].mortalityPerYear.back(), 2),
                 formatNumber(lengths.survey.cv, 2),
                 QString::number(lengths.fleet.monthlyEffort.size()),
                 formatTonnes(lengths.advice.targetBiomassT));
}

tradeoff::Scenario SeasonSurvey::notedIn(tradeoff::Scenario scenario) const {
    scenario.decision.lengthQuotaT = adviceT;
    scenario.decision.lengthAssumptions = assumptions;
    return scenario;
}

} // namespace pesca::length_survey
