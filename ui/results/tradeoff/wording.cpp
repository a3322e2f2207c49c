#include "ui/results/tradeoff/wording.h"

#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "core/common/transformed.h"
#include "core/tradeoff/simulation/indicators.h"

namespace pesca::tradeoff {

QString profitLabel(const Scenario& scenario) {
    return scenario.economy.discountFactor < 1 ? Tr::tr("Mean discounted profit")
                                               : Tr::tr("Mean profit");
}

QString spellFormula(const Rule& rule) {
    const auto* own = std::get_if<Formula>(&rule);
    return own != nullptr ? excerpt(own->expression.text().simplified()) : QString();
}

QString describeRule(const Rule& rule) {
    QStringList parts;
    for (const Field& field : ruleParameters(rule)) {
        const auto* single = std::get_if<double>(&field.value);
        QStringList values;
        for (const auto& value :
             single != nullptr ? Series{*single} : std::get<Series>(field.value))
            values << field.spec.unit.format(*value);
        parts << field.spec.label + ": " + values.join(" / ");
    }
    return parts.isEmpty() ? spellFormula(rule) : parts.join("; ");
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

std::vector<Column> outcomeColumns(const Scenario& scenario, std::optional<int> environment,
                                   Headings headings) {
    const bool isShort = headings == Headings::Short;
    const auto differs = [&](const Environment& one) { return replicatesDiffer(scenario, one); };
    const bool anyDiffer = environment ? differs(scenario.environments[*environment])
                                       : std::ranges::any_of(scenario.environments, differs);
    std::vector<Column> columns =
        transformed(indicatorsOf(IndicatorGroup::Main), &Indicator::column);
    Column& profit = columns.front();
    Column& risk = columns.back();
    profit.label =
        isShort && scenario.economy.discountFactor == 1 ? Tr::tr("Profit") : profitLabel(scenario);
    risk.acceptable = acceptedRisk(scenario);
    if (isShort) {
        profit.unit.label = Tr::tr("M US$/season");
        columns[1].label = Tr::tr("Biomass");
        columns[1].unit.label = Tr::tr("M t");
        risk.label = Tr::tr("Risk");
    }
    if (!anyDiffer)
        risk.label = Tr::tr("Seasons below the limit");
    return columns;
}

std::vector<Cell> outcomeCells(const Outcome& outcome) {
    return transformed(indicatorsOf(IndicatorGroup::Main), [&](const Indicator& indicator) {
        return Cell((outcome.*indicator.inOutcome).mean);
    });
}

Column chanceColumn(const QString& label, const QString& help, bool replicatesDiffer,
                    std::optional<double> acceptable) {
    return {label,     replicatesDiffer ? units::percent() : Unit(), 1, help, Better::Lower,
            acceptable};
}

double acceptedRisk(const Scenario& scenario) {
    return scenario.management.maxRisk.value_or(0.05);
}

KeyFigure riskFigure(const Scenario& scenario, const QString& label, double risk) {
    const bool isAbove = risk > acceptedRisk(scenario);
    const QString verdict =
        scenario.management.maxRisk
            ? (isAbove ? Tr::tr("above the accepted %1") : Tr::tr("within the accepted %1"))
            : (isAbove ? Tr::tr("above the usual %1") : Tr::tr("within the usual %1"));
    return {label,
            risk,
            units::percent(),
            {},
            {verdict.arg(units::percent().format(acceptedRisk(scenario))),
             isAbove ? Judgement::Bad : Judgement::Good}};
}

std::vector<KeyFigure> outcomeFigures(const Scenario& scenario, const Outcome& outcome) {
    const auto figure = [&](const QString& label, const Estimate& estimate, const Unit& unit) {
        KeyFigure made{label, estimate.mean, unit};
        // Beside the uncertainty of a fit, that of the simulation would mislead.
        if (outcome.replicatesDiffer && estimate.standardError > 0 &&
            !scenario.uncertainty.exists())
            made.verdict.text = Tr::tr("simulation error ± %1")
                                    .arg(formatNumber(estimate.standardError / unit.scale, 1));
        return made;
    };
    return {figure(profitLabel(scenario), outcome.profitUsd, units::millionUsdPerSeason()),
            figure(Tr::tr("Mean adult biomass"), outcome.adultsT, units::millionTonnes()),
            figure(Tr::tr("Mean catch"), outcome.catchT, units::millionTonnesPerSeason()),
            riskFigure(scenario,
                       outcome.replicatesDiffer ? Tr::tr("Risk per season")
                                                : Tr::tr("Seasons below the limit"),
                       outcome.risk.mean)};
}

Cell chanceCell(double share, bool replicatesDiffer) {
    return replicatesDiffer ? Cell(share) : Cell(share > 0 ? Tr::tr("Yes") : Tr::tr("No"));
}

} // namespace pesca::tradeoff
