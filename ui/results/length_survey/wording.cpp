#include "ui/results/length_survey/wording.h"

#include "core/common/tr.h"
#include "core/length_survey/plausibility.h"

namespace pesca::length_survey {

Unit tonnesUnit(const Scenario& scenario) {
    const double tonnes = scenario.surveyBiomassT();
    return tonnes >= 1e6   ? units::millionTonnes()
           : tonnes >= 1e3 ? units::thousandTonnes()
                           : units::tonnes();
}

QString inEnvironment(const QString& title, const Scenario& scenario, int environment) {
    return title + " — " + scenario.environments[environment].name;
}

Notes surveyNotes(const Scenario& scenario) {
    return checkPlausibility(scenario).inform(
        Tr::tr("The method is rebuilt from public sources. It is not IMARPE's official protocol."));
}

QString bindingText(const Advice& advice) {
    switch (advice.binding) {
    case Binding::Cap:
        return Tr::tr("limited by the largest rate");
    case Binding::Target:
        return advice.isClosure() ? Tr::tr("the target is missed even unfished")
                                  : Tr::tr("limited by the target");
    case Binding::Risk:
        return advice.isClosure() ? Tr::tr("the risk is too high even unfished")
                                  : Tr::tr("limited by the accepted risk");
    case Binding::Yield:
        break;
    }
    return Tr::tr("all that the fleet can land");
}

KeyFigure juvenileFigure(const QString& label, const JuvenileShares& shares, bool hasFish) {
    if (!hasFish)
        return {label, {}, units::percent()};
    const Verdict byWeight{Tr::tr("by number; %1 by weight").arg(percentText(shares.byWeight))};
    return {label, shares.byNumber, units::percent(), byWeight};
}

ResultTable outcomeTable(const Scenario& scenario, const QString& id, const QString& title,
                         const QString& nameLabel, const QString& remarkLabel) {
    const Unit unit = tonnesUnit(scenario);
    const int decimals = unit.scale == 1e6 ? 2 : 1;
    const QString mortalityHelp =
        Tr::tr("The fishing mortality of fully selected fish, over the whole season.");
    const std::vector<Column> columns{
        {nameLabel},
        {Tr::tr("Rate"), {}, 3, Tr::tr("The quota over the surveyed biomass.")},
        {Tr::tr("Quota"), unit, decimals},
        {"F", {}, 3, mortalityHelp},
        {Tr::tr("Spawners left"), unit, decimals, Tr::tr("The median at the next spawning."),
         Better::Higher, scenario.advice.targetBiomassT * (1 - 1e-6)},
        {Tr::tr("Below target"), units::percent(), 1,
         Tr::tr("The chance that the spawners end below the target."), Better::Lower},
        {Tr::tr("Risk"), units::percent(), 1,
         Tr::tr("The chance that the spawners end below the limit."), Better::Lower,
         scenario.advice.maxRisk ? std::optional(*scenario.advice.maxRisk + 1e-9) : std::nullopt},
        {Tr::tr("Juveniles, by number"), units::percent(), 1, Tr::tr("Their share of the catch."),
         Better::Lower},
        {Tr::tr("Juveniles, by weight"), units::percent(), 1, Tr::tr("Their share of the catch."),
         Better::Lower},
        {remarkLabel}};
    return {.id = id,
            .title = title,
            .columns = columns,
            .note =
                Tr::tr("The rate is the quota over the surveyed biomass. F is the season's fishing "
                       "mortality of fully selected fish. "
                       "The risk is the chance of ending below the limit.")};
}

std::vector<Cell> outcomeRow(const QString& name, const QuotaOutcome& outcome,
                             const QString& remark) {
    const auto ifCaught = [&](double share) { return outcome.quotaT > 0 ? Cell(share) : Cell(); };
    return {name,
            outcome.fraction,
            outcome.quotaT,
            outcome.isLanded ? Cell(outcome.fishingMortality) : Cell(),
            outcome.spawners.medianT,
            outcome.riskBelowTarget,
            outcome.riskBelowLimit,
            ifCaught(outcome.juveniles.byNumber),
            ifCaught(outcome.juveniles.byWeight),
            remark};
}

} // namespace pesca::length_survey
