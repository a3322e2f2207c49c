#include "ui/results/tradeoff/wording.h"

#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "core/common/transformed.h"
#include "core/tradeoff/indicators.h"

namespace pesca::tradeoff {
namespace {

QString yearsOf(const Scenario& scenario, int firstSeason, int endSeason) {
    const Stock stock = scenario.simulatedStock();
    const auto yearAt = [&](int season) {
        return QString::number(stock.startYear
                                   ? *stock.startYear + (stock.firstSeason - 1 + season) / 2
                                   : 1 + season / 2);
    };
    const QString span = yearAt(firstSeason) + "–" + yearAt(endSeason - 1);
    return stock.startYear ? span : Tr::tr("years %1").arg(span);
}

} // namespace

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

QString countedYears(const Scenario& scenario) {
    return yearsOf(scenario, scenario.simulation.burnIn, scenario.simulation.seasons);
}

QString firstYears(const Scenario& scenario) {
    return yearsOf(scenario, 0, scenario.simulation.burnIn);
}

QString ruleTitle(const Scenario& scenario, int policy) {
    const QString name = inQuotes(scenario.policies[policy].name);
    return policy == scenario.presentRule() ? Tr::tr("%1 (present rule)").arg(name) : name;
}

QString roughUsd(double usd) {
    return units::millionUsd().format(roundedTo(usd, 2), 2);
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
    risk.acceptable = scenario.acceptedRisk();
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
    // Once, since no label is read.
    static const auto main = indicatorsOf(IndicatorGroup::Main);
    return transformed(main, [&](const Indicator& indicator) {
        return Cell((outcome.*indicator.inOutcome).mean);
    });
}

Column chanceColumn(const QString& label, const QString& help, bool replicatesDiffer,
                    std::optional<double> acceptable) {
    return {label,     replicatesDiffer ? units::percent() : Unit(), 1, help, Better::Lower,
            acceptable};
}

KeyFigure riskFigure(const Scenario& scenario, const QString& label, double risk) {
    const bool isAbove = risk > scenario.acceptedRisk();
    const QString verdict =
        scenario.management.maxRisk
            ? (isAbove ? Tr::tr("above the accepted %1") : Tr::tr("within the accepted %1"))
            : (isAbove ? Tr::tr("above the usual %1") : Tr::tr("within the usual %1"));
    return {label,
            risk,
            units::percent(),
            {verdict.arg(units::percent().format(scenario.acceptedRisk())),
             isAbove ? Judgement::Bad : Judgement::Good}};
}

std::vector<KeyFigure> outcomeFigures(const Scenario& scenario, const Outcome& outcome,
                                      const IndicatorValues& values, const DrawOutcomes* byDraw) {
    const auto figure = [&](const QString& label, const Estimate& estimate, const Unit& unit,
                            Interval DrawOutcomes::*ofDraws) {
        KeyFigure made{label, estimate.mean, unit};
        if (byDraw != nullptr && ofDraws != nullptr)
            made.interval = {(byDraw->*ofDraws).low, (byDraw->*ofDraws).high, 0.9};
        // Beside the uncertainty of a fit, that of the simulation would mislead.
        if (outcome.replicatesDiffer && estimate.standardError > 0 &&
            !scenario.uncertainty.exists())
            made.verdict.text = Tr::tr("simulation error ± %1")
                                    .arg(formatNumber(estimate.standardError / unit.scale, 1));
        return made;
    };
    std::vector figures{figure(profitLabel(scenario), outcome.profitUsd,
                               units::millionUsdPerSeason(), &DrawOutcomes::profitUsd),
                        outcome.shareInTonnes
                            ? figure(Tr::tr("Left of the unfished stock"), outcome.unfishedShare,
                                     units::percent(), &DrawOutcomes::unfishedShare)
                            : figure(Tr::tr("Mean adult biomass"), outcome.adultsT,
                                     units::millionTonnes(), &DrawOutcomes::adultsT)};
    if (outcome.shareInTonnes)
        figures[1].verdict.text = Unit{Tr::tr("M t"), 1e6}.format(outcome.adultsT.mean, 2);
    else if (byDraw != nullptr)
        figures[1].digits = 2;
    const auto known = values.find(earlyRiskKey);
    const std::optional<double> early = known != values.end() ? known->second : std::nullopt;
    const QString risk =
        outcome.replicatesDiffer ? Tr::tr("Risk per season") : Tr::tr("Seasons below the limit");
    figures.push_back(early ? riskFigure(scenario, risk + ", " + firstYears(scenario), *early)
                            : figure(Tr::tr("Mean catch"), outcome.catchT,
                                     units::millionTonnesPerSeason(), nullptr));
    figures.push_back(riskFigure(scenario, early ? risk + ", " + countedYears(scenario) : risk,
                                 outcome.risk.mean));
    return figures;
}

Cell chanceCell(double share, bool replicatesDiffer) {
    return replicatesDiffer ? Cell(share) : Cell(share > 0 ? Tr::tr("Yes") : Tr::tr("No"));
}

} // namespace pesca::tradeoff
