#include "core/import/length_survey/to_tradeoff.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/fields/field_tree.h"
#include "core/length_survey/decision.h"
#include "core/length_survey/plausibility.h"

namespace pesca::length_survey {

StartedScenario startTradeoff(const Scenario& survey, tradeoff::Scenario base) {
    requireUsableSurvey(survey);
    tradeoff::Stock& stock =
        base.stock = {0, 0, 0, base.simulatedStock().firstSeason, base.simulatedStock().startYear};
    const double scale = survey.surveyScale();
    for (std::size_t index = 0; index < survey.survey.lengthsCm.size(); ++index) {
        const double length = survey.survey.lengthsCm[index];
        const double millions = scale * survey.survey.numbersMillions[index];
        const bool isJuvenile = length < survey.biology.juvenileLengthCm;
        (isJuvenile ? stock.juvenileBiomassT : stock.adultBiomassT) +=
            millions * survey.biology.weightG(length);
        stock.adultNumber += isJuvenile ? 0 : 1e6 * millions;
    }
    if (base.uncertainty.exists()) {
        const tradeoff::Uncertainty fitted = base.uncertainty;
        for (const tradeoff::RecruitmentForm form : tradeoff::fittedForms) {
            std::vector<tradeoff::Draw> draws = fitted.drawsOf(form);
            for (tradeoff::Draw& draw : draws)
                draw.stock = startState(stock);
            base.uncertainty.setDraws(form, draws);
        }
    }
    base.decision.currentQ.reset();
    base.decision.start = tradeoff::DecisionStart::Survey;
    base.about.title = survey.about.title;
    base.referencePoints.targetBiomassT = survey.advice.targetBiomassT;
    base.referencePoints.limitBiomassT = survey.advice.limitBiomassT;
    base.management.maxRisk = survey.advice.maxRisk;
    // Both kinds advise under the same cap by default, and there a cap would also bind every rule.
    if (survey.advice.maxFraction != AdviceRule().maxFraction)
        base.management.maxFraction = survey.advice.maxFraction;
    recordSource(base.about, {"reference_points"},
                 survey.about.title.isEmpty() ? Tr::tr("Survey at length") : survey.about.title);
    const QString split =
        Tr::tr("Classes under %1 cm became %2 of juveniles, which the model counts as fish of %3 "
               "g. The others became %4 of adults, in %5 million fish.")
            .arg(formatNumber(survey.biology.juvenileLengthCm),
                 formatTonnes(stock.juvenileBiomassT), formatNumber(base.growth.juvenileWeightG),
                 formatTonnes(stock.adultBiomassT), formatNumber(stock.adultNumber / 1e6));
    recordSource(base.about,
                 {"stock.adult_biomass_t", "stock.adult_number", "stock.juvenile_biomass_t"},
                 (survey.about.title.isEmpty() ? QString() : survey.about.title + ". ") + split);
    base.about.illustrative = base.about.illustrative || survey.about.illustrative;
    requireUsable(base);
    return {std::move(base),
            split + ' ' +
                Tr::tr("The target, the limit and the accepted risk go with it. All else, with the "
                       "starting season, is from the base scenario. "
                       "The starting stock shapes the decision and the first years, and the "
                       "long-run frontier very little.")};
}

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
