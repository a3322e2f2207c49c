#include "ui/workspaces/tradeoff/wording.h"

#include "core/common/number_text.h"

namespace pesca::tradeoff {

QString profitLabel(const Scenario& scenario) {
    return scenario.economy.discountFactor < 1 ? Tr::tr("Mean discounted profit")
                                               : Tr::tr("Mean profit");
}

QString describeRule(const Rule& rule) {
    QStringList parts;
    for (const Field& field : ruleFields(rule)) {
        const auto* single = std::get_if<double>(&field.value);
        QStringList values;
        for (const auto& value :
             single != nullptr ? Series{*single} : std::get<Series>(field.value))
            values << field.spec.unit.format(*value);
        parts << field.spec.label + ": " + values.join(" / ");
    }
    return parts.join("; ");
}

QString percentText(double share) {
    return formatFixed(100 * share, share != 0 && std::abs(share) < 0.0995 ? 1 : 0) + '%';
}

QString titleIn(const QString& title, const QString& environment) {
    return title + " — " + environment;
}

Column policyColumn() {
    return {Tr::tr("Policy")};
}

Column environmentColumn() {
    return {Tr::tr("Environment")};
}

Column settingColumn() {
    return {Tr::tr("Setting")};
}

Column valueColumn() {
    return {
        Tr::tr("Value V"), units::millionUsdPerSeason(), 1,
        Tr::tr("The objective: profit and biomass weighted by β, less any weights of variability."),
        Better::Higher};
}

std::vector<Column> outcomeColumns(const Scenario& scenario) {
    return {
        {profitLabel(scenario), units::millionUsdPerSeason(), 1,
         Tr::tr("Revenue less the cost of effort, over all replicates and the seasons counted."),
         Better::Higher},
        {Tr::tr("Mean adult biomass"), units::millionTonnes(), 2,
         Tr::tr("At the start of a season, before the catch."), Better::Higher},
        {Tr::tr("Mean catch"), units::millionTonnesPerSeason(), 2,
         Tr::tr("Adults and juveniles landed."), Better::Higher},
        {Tr::tr("Risk per season"), units::percent(), 1,
         Tr::tr("The share of seasons with the adult biomass below the limit."), Better::Lower}};
}

std::vector<Cell> outcomeCells(const Outcome& outcome) {
    return {outcome.profitUsd.mean, outcome.adultsT.mean, outcome.catchT.mean, outcome.risk.mean};
}

QStringList scenarioWarnings(const Scenario& scenario) {
    const Stock& stock = scenario.stock;
    const Growth& growth = scenario.growth;
    if (stock.adultBiomassT == 0 && stock.adultNumber == 0)
        return {};
    const double weightG = stock.adultBiomassT / stock.adultNumber / tonnesPerGram;
    const double heaviestG = growth.fordRho < 1 ? std::max(growth.fordAlphaG / (1 - growth.fordRho),
                                                           growth.juvenileWeightG)
                                                : HUGE_VAL;
    if (weightG >= growth.juvenileWeightG && weightG <= heaviestG)
        return {};
    return {Tr::tr("The starting stock has a mean adult weight of %1, which the growth parameters "
                   "cannot give. Check the adult biomass and number.")
                .arg(units::grams().format(weightG))};
}

QString noFreshReplicatesWarning(const QString& environment) {
    return Tr::tr("«%1» is a table, which has no fresh replicates: its optima are not checked on "
                  "other futures.")
        .arg(environment);
}

QStringList freshReplicateWarnings(const QString& environment,
                                   std::span<const Performance> optima) {
    QStringList warnings;
    for (const Performance& optimum : optima) {
        if (!optimum.freshValueUsd)
            return {noFreshReplicatesWarning(environment)};
        if (optimum.doesWorseWhenFresh())
            warnings << Tr::tr("In «%1», the optimum of «%2» does clearly worse on fresh "
                               "replicates: its value falls from %3 to %4. Use more replicates.")
                            .arg(environment, optimum.policy.name,
                                 formatFixed(optimum.valueUsd.mean / 1e6, 1),
                                 units::millionUsd().format(optimum.freshValueUsd->mean, 4));
    }
    return warnings;
}

QString describeTies(std::span<const Performance> performances, std::span<const Tie> ties) {
    if (performances.size() < 2)
        return {};
    if (performances.front().replicateValues.size() < 2)
        return Tr::tr("With one replicate, the noise of the differences is unknown.");

    if (ties.empty())
        return Tr::tr("Every difference in value is larger than its noise.");
    constexpr std::size_t mostNamed = 6;
    QStringList pairs;
    for (const auto& [first, second] : ties.first(std::min(ties.size(), mostNamed)))
        pairs << performances[first].policy.name + " ≈ " + performances[second].policy.name;
    if (ties.size() > mostNamed)
        pairs << Tr::tr("and %1 more").arg(ties.size() - mostNamed);
    return Tr::tr("Values that differ by less than their noise: %1.").arg(pairs.join("; "));
}

} // namespace pesca::tradeoff
