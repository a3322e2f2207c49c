#pragma once

#include "core/common/result_table.h"
#include "core/tradeoff/analyses/fishery.h"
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

Column policyColumn();
Column environmentColumn();
Column settingColumn();
Column valueColumn();
/// Profit, adult biomass, catch and risk.
enum class Headings { Full, Short };
std::vector<Column> outcomeColumns(const Scenario& scenario, std::optional<int> environment = {},
                                   Headings headings = Headings::Full);
/// The scenario's largest accepted risk, or else 5%.
double acceptedRisk(const Scenario& scenario);
/// Judged against that.
KeyFigure riskFigure(const Scenario& scenario, const QString& label, double risk);
/// Profit, adult biomass, catch and risk.
std::vector<KeyFigure> outcomeFigures(const Scenario& scenario, const Outcome& outcome);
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
