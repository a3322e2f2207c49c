#pragma once

#include "core/common/result_table.h"
#include "core/tradeoff/analyses/posterior_outcomes.h"
#include "ui/results/presentation/key_figure.h"

/// Words, numbers and columns that several of the tradeoff's tables and charts share.
namespace pesca::tradeoff {

/// "Mean profit", or "Mean discounted profit" where it is.
QString profitLabel(const Scenario& scenario);
/// "Intercept: 0.3; Biomass term: -1.7 million t".
QString describeRule(const Rule& rule);
/// The start of its text, or nothing for a built-in rule.
QString spellFormula(const Rule& rule);
/// "Frontier — Típico".
QString titleIn(const QString& title, const QString& environment);

/// The years that the means count, and those before them: "2037–2126", or "years 11–100".
QString countedYears(const Scenario& scenario);
QString firstYears(const Scenario& scenario);
/// Its name in quotation marks, and whether it is the one in force.
QString ruleTitle(const Scenario& scenario, int policy);
/// "21 million US$", rounded as an uncertain difference should be.
QString roughUsd(double usd);

Column policyColumn();
Column environmentColumn();
Column settingColumn();
Column valueColumn();
/// Profit, adult biomass, catch and risk.
enum class Headings { Full, Short };
std::vector<Column> outcomeColumns(const Scenario& scenario, std::optional<int> environment = {},
                                   Headings headings = Headings::Full);
/// Judged against the accepted risk.
KeyFigure riskFigure(const Scenario& scenario, const QString& label, double risk);
/// What a rule earns and leaves, and its risk in the first years and in the long run. Without
/// an early risk among the values, its catch takes that place.
std::vector<KeyFigure> outcomeFigures(const Scenario& scenario, const Outcome& outcome,
                                      const IndicatorValues& values = {},
                                      const DrawOutcomes* byDraw = nullptr);
Column chanceColumn(const QString& label, const QString& help, bool replicatesDiffer,
                    std::optional<double> acceptable = {});
/// A share of replicates, or a plain yes or no where they do not differ.
Cell chanceCell(double share, bool replicatesDiffer);
std::vector<Cell> outcomeCells(const Outcome& outcome);

template <class Item>
void append(std::vector<Item>& items, const std::vector<Item>& more) {
    items.insert(items.end(), more.begin(), more.end());
}

} // namespace pesca::tradeoff
